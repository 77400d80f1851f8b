"""The case list as LaTeX."""
