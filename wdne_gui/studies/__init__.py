"""Questions that solve many times."""
