"""Searching a graph for a subdivision of a pattern. `searcher` is the way in."""
