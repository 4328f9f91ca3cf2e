"""What a saved study may hold: a module for each kind, with the SHAPE of its settings."""
