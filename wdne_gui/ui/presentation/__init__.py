"""The full-screen presentation, for a teacher at a projector."""
