"""Drawings of cases: one layout, written as SVG, TikZ or DOT."""
