"""Lays out the program with a Python of its own, and packs it."""
