"""The page of an interference study: a module for each of its tabs."""
