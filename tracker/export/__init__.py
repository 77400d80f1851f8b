"""LaTeX, HTML, drawings, scripts and data formats."""
