"""The drawings. Their items only show the project and hold none of its data."""
