"""Measured spectra, what they do to a system, and what helps."""
