"""Formulas as trees, and their forms as plain text, LaTeX and MathML."""
