"""Edits, as functions from one project to the next. A refused edit raises InputError."""
