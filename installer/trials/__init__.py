"""Uses a finished build as its user would."""
