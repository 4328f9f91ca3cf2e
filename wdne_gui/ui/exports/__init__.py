"""Tables and models saved for other programs, and the asking that every export shares."""
