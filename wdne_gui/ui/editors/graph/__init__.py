"""The state-graph editor."""
