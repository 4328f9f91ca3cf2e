"""The results under the drawing."""
