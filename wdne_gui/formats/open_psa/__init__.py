"""Coherent fault trees in the Open-PSA Model Exchange Format, read as block diagrams."""
