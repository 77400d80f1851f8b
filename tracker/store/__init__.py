"""The SQLite database: schema, connections and queries."""
