"""Proofs with hypotheses: keeping the prover's work, and reading off what has been proved."""
