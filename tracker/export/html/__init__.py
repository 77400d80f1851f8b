"""The report to browse: one HTML file."""
