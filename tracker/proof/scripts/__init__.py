"""Proofs as TOML: reading a script, and replaying it."""
