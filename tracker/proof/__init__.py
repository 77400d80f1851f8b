"""Carrying a proof: applying steps, merging, arguments by hand, scripts and suggestions."""
