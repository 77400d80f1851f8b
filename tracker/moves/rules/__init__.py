"""The rules: moves that use a theorem's hypotheses, and so leave no remainder. docs/rules.md proves them."""
