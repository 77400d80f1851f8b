"""The search for a proof of a statement. It knows no database: a `Ledger` keeps what it finds."""
