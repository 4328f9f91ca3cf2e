"""A page for each kind of study. It takes the place of the drawing and the results."""
