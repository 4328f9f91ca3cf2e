"""What the cells of a table mean, whether it comes from a file or is pasted."""
