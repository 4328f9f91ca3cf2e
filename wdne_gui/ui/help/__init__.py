"""Offline help. Only `entries` is loaded before it is first asked for."""
