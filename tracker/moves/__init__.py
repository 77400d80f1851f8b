"""Sites and the four moves: pure generators of placements."""
