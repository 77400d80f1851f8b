"""The graph type, patterns, file formats, canonical form, cuts and bridges."""
